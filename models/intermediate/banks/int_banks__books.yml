models:
  - name: int_banks__books
    description: |
      One row per quarter, bank and group of loans.

      Each bank's domestic loans by IF.data's group, and the part over 14 days late.
    data_tests:
      - unique_key:
          name: int_banks__books_key
          arguments:
            columns: [reference_month, bank, ifdata_group]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: conglomerate_basis
        description: '`financial` to 2024 and `prudential` from 2025. A bank''s code and its figures break at the
          change.'
      - name: bank
        description: A conglomerate's code, as C0010069, or the CNPJ root of a lender in none.
      - name: ifdata_group
        description: A group of IF.data's credit reports, as `credit_pf.veiculos`.
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: late_brl
        description: Instalments 15 days late or more, R$.

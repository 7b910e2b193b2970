models:
  - name: int_banks__members
    description: |
      One row per quarter and lender in IF.data's register.

      Each lender's bank in a quarter: its financial conglomerate to 2024, its prudential one from 2025, or itself.
    data_tests:
      - unique_key:
          name: int_banks__members_key
          arguments:
            columns: [reference_month, institution]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: conglomerate_basis
        description: '`financial` to 2024 and `prudential` from 2025. A bank''s code and its figures break at the
          change.'
      - name: bank
        description: A conglomerate's code, as C0010069, or the CNPJ root of a lender in none.

unit_tests:
  - name: the_basis_changes_in_2025
    model: int_banks__members
    description: A lender in no conglomerate is its own bank.
    given:
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          reference_month,scope,institution,financial_conglomerate,prudential_conglomerate,has_conglomerates
          2024-12-01,individual,a,F,P,true
          2025-03-01,individual,a,F,P,true
          2024-12-01,individual,b,,Q,true
    expect:
      format: csv
      rows: |
        institution,bank
        a,F
        a,P
        b,b

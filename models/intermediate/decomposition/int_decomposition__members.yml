models:
  - name: int_decomposition__members
    description: |
      One row per year, ICC and lender in it.

      The lenders behind each ICC: one lender, all those that file, or for the public methods every lender with
      accounts.
    data_tests:
      - unique_key:
          name: int_decomposition__members_key
          arguments:
            columns: [year, method, institution, lender]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: lender
        description: CNPJ root of a lender within the ICC.
      - name: months
        description: Months of the year with an ICC.
      - name: balance_months
        description: The lender's balance summed over its months, R$.

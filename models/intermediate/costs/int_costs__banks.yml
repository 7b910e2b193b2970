models:
  - name: int_costs__banks
    description: |
      One row per year and bank.

      Commercial and multiple banks with accounts in a December. Costa and Nakane, section III.3. A lender
      without a macro-segment counts unless its balancete calls it something else.
    data_tests:
      - unique_key:
          name: int_costs__banks_key
          arguments:
            columns: [year, institution]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: employees
        description: '{{ doc("employees") }}'

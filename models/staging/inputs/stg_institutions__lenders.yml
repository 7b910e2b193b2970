models:
  - name: stg_institutions__lenders
    description: |
      One row per lender and year in the user's tables.

      A row may be repeated, but two rows that describe one lender and year differently are refused.
    data_tests:
      - unique_key:
          name: stg_institutions__lenders_key
          arguments:
            columns: [institution, year]
            nullable: [year]
    columns:
      - name: institution
        description: '{{ doc("institution") }}'
      - name: year
        description: The year that the row describes; NULL for every year.
      - name: macro_segment
        description: '{{ doc("macro_segment") }}'
      - name: name
        description: '{{ doc("name") }}'
      - name: is_automaker_bank
        description: '{{ doc("is_automaker_bank") }}'
      - name: employees
        description: '{{ doc("employees") }}'

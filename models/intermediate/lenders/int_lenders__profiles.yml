models:
  - name: int_lenders__profiles
    description: |
      One row per lender, year and source.

      What is known about each lender, from every source. Where they differ, the lowest `precedence` is
      believed.
    data_tests:
      - unique_key:
          name: int_lenders__profiles_key
          arguments:
            columns: [institution, year, precedence]
            nullable: [year]
    columns:
      - name: institution
        description: '{{ doc("institution") }}'
      - name: year
        description: The year that the row describes; NULL for every year.
      - name: precedence
        description: 1 for the user's table, 2 for IF.data.
      - name: name
        description: '{{ doc("name") }}'
      - name: macro_segment
        description: '{{ doc("macro_segment") }}'
      - name: is_automaker_bank
        description: '{{ doc("is_automaker_bank") }}'

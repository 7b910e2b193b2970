seeds:
  - name: scr3040_indices
    description: |
      One row per 3040 index (Indx), with its 3050 credit line. The map is ours. A foreign currency
      overrides it.
    config:
      column_types:
        index_code: integer
        credit_line: varchar
        index_name: varchar
    data_tests:
      - unique_key:
          name: scr3040_indices_key
          arguments:
            columns: [index_code]
    columns:
      - name: index_code
        description: '{{ doc("index_code") }}'
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: index_name
        description: '{{ doc("index_name") }}'

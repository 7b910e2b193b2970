seeds:
  - name: cosif_concepts
    description: |
      One row per term of each way to measure an accounting concept. A way is the signed sum of its terms,
      and ways are tried in the order account, ifdata, parent_account. The map, and the match of the two
      charts, are ours.
    config:
      column_types:
        term: varchar
    data_tests:
      - unique_key:
          name: cosif_concepts_key
          arguments:
            columns: [concept, basis, term]
    columns:
      - name: concept
        description: '{{ doc("concept") }}'
      - name: kind
        description: '{{ doc("kind") }}'
      - name: basis
        description: '{{ doc("basis") }}'
      - name: chart
        description: '{{ doc("chart") }}'
      - name: term
        description: A Cosif account, or an IF.data column.
      - name: sign
        description: -1 turns an expense, which is negative in the files, into a positive cost.

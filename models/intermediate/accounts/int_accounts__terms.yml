models:
  - name: int_accounts__terms
    description: |
      One row per term of each way to measure a concept.

      Each way to measure a concept, with how deep a balancete must go to have all of its accounts.
    data_tests:
      - unique_key:
          name: int_accounts__terms_key
          arguments:
            columns: [concept, basis, chart, term]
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
        description: -1 turns an expense into a positive cost.
      - name: is_optional
        description: Whether the way still measures the concept when this term is absent, which a warning then says.
      - name: terms
        description: Number of terms in the way.
      - name: depth
        description: '{{ doc("depth") }}'

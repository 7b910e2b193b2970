models:
  - name: int_accounts__terms
    description: One row per term of each way to measure a concept.
    config:
      meta: {grain: [concept, basis, chart, term]}
    columns:
      - {name: term, description: 'A Cosif account, or an IF.data column.'}
      - {name: sign, description: -1 turns an expense into a positive cost.}
      - name: is_optional
        description: Whether the way still measures the concept when this term is absent, which a warning then says.

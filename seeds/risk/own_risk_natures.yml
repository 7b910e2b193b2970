seeds:
  - name: own_risk_natures
    description: One row per 3040 nature whose credit risk the lender bears.
    config:
      column_types:
        nature_code: integer
        nature: varchar
    data_tests:
      - unique_key:
          name: own_risk_natures_key
          arguments:
            columns: [nature_code]
    columns:
      - name: nature_code
        description: '{{ doc("nature_code") }}'
      - name: nature
        description: What the nature means.

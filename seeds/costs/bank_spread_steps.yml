seeds:
  - name: bank_spread_steps
    description: |
      One row per step from all banks to the decomposition's sample, as in appendix 2 of Costa and Nakane.
    config:
      column_types:
        step: integer
        criterion: varchar
        description: varchar
    data_tests:
      - unique_key:
          name: bank_spread_steps_key
          arguments:
            columns: [step]
    columns:
      - name: step
        description: '{{ doc("step") }}'
      - name: criterion
        description: '{{ doc("criterion") }}'
      - name: description
        description: What the step removes.

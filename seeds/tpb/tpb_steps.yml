seeds:
  - name: tpb_steps
    description: One row per step of the TPB's selection, in the order that we apply them.
    config:
      column_types:
        step: integer
        criterion: varchar
        description: varchar
    data_tests:
      - unique_key:
          name: tpb_steps_key
          arguments:
            columns: [step]
    columns:
      - name: step
        description: '{{ doc("step") }}'
      - name: criterion
        description: '{{ doc("criterion") }}'
      - name: description
        description: What the step removes.

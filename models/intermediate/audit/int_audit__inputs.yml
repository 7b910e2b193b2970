models:
  - name: int_audit__inputs
    description: One row per input.
    config:
      meta: {grain: [input_name]}

seeds:
  - name: mart_inputs
    description: One row per input that a mart uses, for each purpose.
    config:
      column_types:
        mart: varchar
        purpose: varchar
        input_name: varchar
        is_required: boolean
    data_tests:
      - unique_key:
          name: mart_inputs_key
          arguments:
            columns: [mart, purpose, input_name]
    columns:
      - name: mart
        description: '{{ doc("mart") }}'
      - name: purpose
        description: '{{ doc("purpose") }}'
      - name: input_name
        description: '{{ doc("input_name") }}'
      - name: is_required
        description: '{{ doc("is_required") }}'

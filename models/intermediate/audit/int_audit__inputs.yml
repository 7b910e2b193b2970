models:
  - name: int_audit__inputs
    description: |
      One row per input.

      The months that each input covers, under the names that the mart_inputs seed uses.
    data_tests:
      - unique_key:
          name: int_audit__inputs_key
          arguments:
            columns: [input_name]
    columns:
      - name: input_name
        description: '{{ doc("input_name") }}'
      - name: is_present
        description: '{{ doc("is_present") }}'
      - name: first_month
        description: '{{ doc("first_month") }}'
      - name: last_month
        description: '{{ doc("last_month") }}'
      - name: missing_sgs_codes
        description: '{{ doc("missing_sgs_codes") }}'

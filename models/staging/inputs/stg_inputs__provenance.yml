models:
  - name: stg_inputs__provenance
    description: |
      One row, which says whether the inputs are synthetic.

      The sample's generator leaves SYNTHETIC.txt at the top of the folder that it writes.
    data_tests:
      - unique_key:
          name: stg_inputs__provenance_key
          arguments:
            columns: [is_synthetic]
    columns:
      - name: is_synthetic
        description: '{{ doc("is_synthetic") }}'

models:
  - name: input_coverage
    description: |
      One row per mart, purpose and input.

      Why a mart is empty or a figure is NULL, and which input would fill it.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: input_coverage_key
          arguments:
            columns: [mart, purpose, input_name]
    columns:
      - name: mart
        data_type: varchar
        description: '{{ doc("mart") }}'
      - name: purpose
        data_type: varchar
        description: '{{ doc("purpose") }}'
      - name: input_name
        data_type: varchar
        description: '{{ doc("input_name") }}'
      - name: folder
        data_type: varchar
        description: Where under CUSTO_DATA the input goes.
      - name: is_required
        data_type: boolean
        description: '{{ doc("is_required") }}'
      - name: is_present
        data_type: boolean
        description: '{{ doc("is_present") }}'
      - name: first_month
        data_type: date
        description: '{{ doc("first_month") }}'
      - name: last_month
        data_type: date
        description: '{{ doc("last_month") }}'
      - name: missing_sgs_codes
        data_type: varchar
        description: '{{ doc("missing_sgs_codes") }}'
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'

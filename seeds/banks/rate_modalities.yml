seeds:
  - name: rate_modalities
    description: One row per modality of BCB's rates by lender.
    config:
      column_types:
        segment_code: integer
        modality_code: integer
        modality_key: varchar
    data_tests:
      - unique_key:
          name: rate_modalities_key
          arguments:
            columns: [segment_code, modality_code]
    columns:
      - name: segment_code
        description: 1 for people and 2 for companies.
      - name: modality_code
        description: The service's code for the modality, which is not the 3040's.
      - name: modality_key
        description: '{{ doc("modality_key") }}'

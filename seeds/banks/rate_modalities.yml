seeds:
  - name: rate_modalities
    description: One row per modality of BCB's rates by lender.
    config:
      column_types: {segment_code: integer, modality_code: integer, modality_key: varchar}
      meta: {grain: [segment_code, modality_code]}
    columns:
      - {name: modality_code, description: "The service's code for the modality, which is not the 3040's."}

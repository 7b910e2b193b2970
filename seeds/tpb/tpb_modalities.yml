seeds:
  - name: tpb_modalities
    description: One row per 3040 modality in the TPB. Estudo Especial 40 lists names; the codes are our reading.
    config:
      column_types: {modality_code: integer, name_pt: varchar}
      meta: {grain: [modality_code]}
    data_tests: [grain]

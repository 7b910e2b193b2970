seeds:
  - name: tpb_modalities
    description: |
      One row per 3040 modality in the TPB. Estudo Especial 40 lists names; the codes are our reading.
    config:
      column_types:
        modality_code: integer
        name_pt: varchar
    data_tests:
      - unique_key:
          name: tpb_modalities_key
          arguments:
            columns: [modality_code]
    columns:
      - name: modality_code
        description: '{{ doc("modality_code") }}'
      - name: name_pt
        description: '{{ doc("name_pt") }}'

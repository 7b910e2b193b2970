seeds:
  - name: bank_spread_modalities
    description: >
      One row per 3050 modality that stands for one of the ten of Costa and Nakane, section III.6. The match is ours.
    config:
      column_types: {modality_key: varchar, name_pt: varchar}
      meta: {grain: [modality_key]}
    data_tests: [grain]

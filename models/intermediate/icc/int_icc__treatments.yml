models:
  - name: int_icc__treatments
    description: One row per method and modality.
    config:
      meta: {grain: [method, modality_key]}

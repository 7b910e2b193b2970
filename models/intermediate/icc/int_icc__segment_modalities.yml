models:
  - name: int_icc__segment_modalities
    description: One row per segment and modality in it.
    config:
      meta: {grain: [segment, modality_key]}

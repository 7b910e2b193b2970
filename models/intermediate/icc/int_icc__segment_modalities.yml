models:
  - name: int_icc__segment_modalities
    description: |
      One row per segment and modality in it.

      The segments of Nota Técnica 45, sections 2.1 and 5, as sets of modalities.
    data_tests:
      - unique_key:
          name: int_icc__segment_modalities_key
          arguments:
            columns: [segment, modality_key]
    columns:
      - name: segment
        description: '{{ doc("segment") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'

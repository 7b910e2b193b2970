models:
  - name: int_icc__segment_modalities
    description: One row per segment and modality in it.
    config:
      meta: {grain: [segment, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: a_non_revolving_segment_leaves_cards_out
    model: int_icc__segment_modalities
    description: The card is in free PF only.
    given:
      - input: ref('segments')
        format: csv
        rows: |
          segment,cells,non_revolving_only
          free_pf,free_pf,false
          non_revolving,free_pf free_pj,true
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment,is_free_non_revolving
          loan,free_pf,true
          card,free_pf,false
          rural,earmarked_pf,false
    expect:
      format: csv
      rows: |
        segment,modality_key
        free_pf,loan
        free_pf,card
        non_revolving,loan

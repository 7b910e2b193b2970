models:
  - name: int_risk__scale
    description: One row per rating and modality.
    config:
      meta: {grain: [rating, modality_key]}

unit_tests:
  - name: the_most_specific_row_wins
    model: int_risk__scale
    description: Cars have their own pd and the user's general lgd. B falls back to the seed.
    given:
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind,rating,modality,pd,lgd
          scale,A,,0.02,0.4
          scale,A,CAR,0.03,
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,modality
          pf.car,car
      - input: ref('rating_scale')
        format: csv
        rows: |
          rating,pd,pd_sd,lgd
          A,0.005,0,1
      - {input: ref('int_risk__observed_scale'), rows: []}
    expect:
      format: csv
      rows: |
        modality_key,pd,lgd,pd_basis
        pf.car,0.03,0.4,user
        any,0.02,0.4,user
        guarantees,0.02,0.4,user
        undrawn_limits,0.02,0.4,user
        unclassified,0.02,0.4,user

  - name: observed_rates_replace_the_placeholders
    model: int_risk__scale
    description: The lgd stays the seed's, and a rating in default keeps its pd.
    overrides: {vars: {creditrisk_scale: observed}}
    given:
      - {input: ref('modalities'), rows: []}
      - {input: ref('stg_assumptions__rows'), rows: []}
      - input: ref('rating_scale')
        format: csv
        rows: |
          rating,pd,pd_sd,lgd
          A,0.005,0,0.5
          H,1,0,1
      - input: ref('int_risk__observed_scale')
        format: csv
        rows: |
          rating,pd
          A,0.02
          H,0.3
    expect:
      format: csv
      rows: |
        rating,pd,lgd,pd_basis
        A,0.02,0.5,observed
        A,0.02,0.5,observed
        A,0.02,0.5,observed
        A,0.02,0.5,observed
        H,1,1,placeholder
        H,1,1,placeholder
        H,1,1,placeholder
        H,1,1,placeholder

models:
  - name: int_risk__scale_rows
    description: One row per source, row of a scale and modality that it is for.
    config:
      meta:
        grain: [basis, precedence, reference_month, institution, rating, file_name, sheet, line, only_for]
        nullable: [reference_month, institution, rating, file_name, sheet, line, only_for]
    data_tests: [grain]

unit_tests:
  - name: observed_rates_stand_between_the_users_and_the_seeds
    model: int_risk__scale_rows
    description: A rating in default keeps the pd of one.
    overrides: {vars: {creditrisk_scale: observed}}
    given:
      - input: ref('int_risk__observed_scale')
        format: csv
        rows: |
          rating,pd
          A,0.2
          H,0.9
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,modality
          x.m,m
      - input: ref('rating_scale')
        format: csv
        rows: |
          rating,pd,pd_sd,lgd
          A,0.3,0,1
          H,1,0,1
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind,rating,modality,pd
          scale,A,M,0.1
          volatility,,,
      - {input: ref('int_history__scales'), rows: []}
      - {input: ref('int_risk__behaviour_scale'), rows: []}
    expect:
      format: csv
      rows: |
        rating,only_for,modality_detail,pd,precedence,basis
        A,x.m,1,0.1,1,user
        A,,,0.2,3,observed
        A,,,0.3,5,placeholder
        H,,,1,5,placeholder

models:
  - name: int_icc__annual_changes
    description: One row per month, method, institution and segment, and for the total one more per modality.
    config:
      meta: {grain: [reference_month, method, institution, segment, modality_key], nullable: [modality_key]}
    data_tests: [grain]

unit_tests:
  - name: effects_share_the_annual_change
    model: int_icc__annual_changes
    description: From 1% to 2% a month is 14.141676 p.p. a year, a quarter of it from rates.
    given:
      - input: ref('int_icc__modality_changes')
        format: csv
        rows: |
          reference_month,rates_pct_am,mix_pct_am
          2020-02-01,0.25,0.75
      - input: ref('int_icc__segment_rates')
        format: csv
        rows: |
          reference_month,rate_pct_am
          2020-01-01,1
          2020-02-01,2
    expect:
      format: csv
      rows: |
        change_pp,rate_effect_pp,mix_effect_pp
        14.141676,3.535419,10.606257

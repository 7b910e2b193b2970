models:
  - name: int_projection__segments
    description: One row per scenario, origin, month ahead and segment.
    config:
      meta: {grain: [is_backtest, scenario, origin_month, months_ahead, segment], nullable: [scenario]}
    data_tests: [grain]

unit_tests:
  - name: the_models_change_is_added_to_bcbs_figure
    model: int_projection__segments
    description: From nothing to 1% a month is 12.68 points.
    given:
      - input: ref('int_projection__paths')
        format: csv
        rows: |
          origin_month,months_ahead
          2020-01-01,0
          2020-01-01,1
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,modality_key,balance_brl
          2020-01-01,public,m,1
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          total,m
      - input: ref('int_projection__modality_rates')
        format: csv
        rows: |
          origin_month,months_ahead,modality_key,rate_pct_am
          2020-01-01,0,m,0
          2020-01-01,1,m,1
      - input: ref('int_icc__published_segments')
        format: csv
        rows: |
          reference_month,segment,icc_pct_aa
          2020-01-01,total,20
    expect:
      format: csv
      rows: |
        icc_pct_aa
        32.682503

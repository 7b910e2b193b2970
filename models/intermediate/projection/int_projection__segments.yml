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

  - name: each_run_and_segment_moves_from_its_own_start
    model: int_projection__segments
    description: >
      Modality m is all of free_pf, and half of the total beside n, which stays at 0. In each run m moves from one
      monthly rate to another: 1 is 12.68 a year, 2 is 26.82 and 4 is 60.10. BCB's ICC is 20 at both origins.
    given:
      - input: ref('int_projection__paths')
        format: csv
        rows: |
          is_backtest,scenario,origin_month,months_ahead,reference_month
          true,focus,2020-01-01,0,2020-01-01
          true,focus,2020-01-01,1,2020-02-01
          false,focus,2020-01-01,0,2020-01-01
          false,focus,2020-01-01,1,2020-02-01
          true,up,2020-01-01,0,2020-01-01
          true,up,2020-01-01,1,2020-02-01
          true,focus,2020-02-01,0,2020-02-01
          true,focus,2020-02-01,1,2020-03-01
      - input: ref('int_projection__modality_rates')
        format: csv
        rows: |
          is_backtest,scenario,origin_month,months_ahead,modality_key,rate_pct_am
          true,focus,2020-01-01,0,m,2
          true,focus,2020-01-01,1,m,4
          false,focus,2020-01-01,0,m,0
          false,focus,2020-01-01,1,m,2
          true,up,2020-01-01,0,m,4
          true,up,2020-01-01,1,m,2
          true,focus,2020-02-01,0,m,1
          true,focus,2020-02-01,1,m,2
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,modality_key,balance_brl,rate_pct_am
          2020-01-01,public,m,1,9
          2020-01-01,public,n,1,0
          2020-02-01,public,m,1,9
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          total,m
          total,n
          free_pf,m
      - input: ref('int_icc__published_segments')
        format: csv
        rows: |
          reference_month,segment,icc_pct_aa
          2020-01-01,total,20
          2020-01-01,free_pf,20
          2020-02-01,total,20
    expect:
      format: csv
      rows: |
        is_backtest,scenario,origin_month,segment,icc_pct_aa
        true,focus,2020-01-01,total,34.141676
        true,focus,2020-01-01,free_pf,53.279042
        false,focus,2020-01-01,total,32.682503
        false,focus,2020-01-01,free_pf,46.824179
        true,up,2020-01-01,total,5.858324
        true,up,2020-01-01,free_pf,-13.279042
        true,focus,2020-02-01,total,34.141676

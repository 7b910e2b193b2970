models:
  - name: int_projection__safras
    description: One row per scenario, origin, month ahead and modality.
    config:
      meta: {grain: [is_backtest, scenario, origin_month, months_ahead, modality_key], nullable: [scenario]}
    data_tests: [grain]

unit_tests:
  - name: a_future_rate_follows_selic
    model: int_projection__safras
    description: 20 + 0.5 x 3 + 0.2 x 1.
    given:
      - input: ref('int_projection__paths')
        format: csv
        rows: |
          origin_month,months_ahead,recent_pp,middle_pp,distant_pp
          2020-01-01,4,3,1,0
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,rate_pct_aa
          2020-01-01,m,20
      - input: ref('int_projection__pass_through')
        format: csv
        rows: |
          reference_month,modality_key,recent_slope,middle_slope,distant_slope
          2020-01-01,m,0.5,0.2,0.1
          2020-02-01,m,9,9,9
      - input: ref('int_icc__public_safras')
        format: csv
        rows: |
          reference_month,modality_key,mean_granted_brl,balance_brl
          2020-01-01,m,10,100
    expect:
      format: csv
      rows: |
        rate_pct_aa,future_share
        21.7,0.1

  - name: all_three_slopes_move_the_rate
    model: int_projection__safras
    description: 20 + 1 x 2 + 0.5 x 4 + 0.25 x 8. Two safras of a quarter leave 0.75^2 of the old ones.
    given:
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,rate_pct_aa
          2020-01-01,m,20
      - input: ref('int_projection__pass_through')
        format: csv
        rows: |
          reference_month,modality_key,recent_slope,middle_slope,distant_slope
          2020-01-01,m,1,0.5,0.25
      - input: ref('int_projection__paths')
        format: csv
        rows: |
          origin_month,months_ahead,recent_pp,middle_pp,distant_pp
          2020-01-01,2,2,4,8
          2019-01-01,2,2,4,8
      - input: ref('int_icc__public_safras')
        format: csv
        rows: |
          reference_month,modality_key,mean_granted_brl,balance_brl,log_survival
          2020-01-01,m,25,100,-1
    expect:
      format: csv
      rows: |
        rate_pct_aa,future_share,log_survival
        26,0.25,-1.575364
  - name: a_book_renews_at_most_whole_in_a_month
    model: int_projection__safras
    description: It lends three times its balance.
    given:
      - input: ref('int_projection__paths')
        format: csv
        rows: |
          origin_month,months_ahead
          2020-01-01,1
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,rate_pct_aa
          2020-01-01,m,20
      - input: ref('int_projection__pass_through')
        format: csv
        rows: |
          reference_month,modality_key
          2020-01-01,m
      - input: ref('int_icc__public_safras')
        format: csv
        rows: |
          reference_month,modality_key,mean_granted_brl,balance_brl
          2020-01-01,m,300,100
    expect:
      format: csv
      rows: |
        future_share,rate_pct_aa
        1,20

models:
  - name: int_projection__modality_rates
    description: One row per scenario, origin, month ahead and modality that bears interest.
    config:
      meta: {grain: [is_backtest, scenario, origin_month, months_ahead, modality_key], nullable: [scenario]}
    data_tests: [grain]
    columns:
      - {name: scenario, description: "The scenario's name, or NULL for Selic's real path."}

unit_tests:
  - name: new_safras_replace_old_ones
    model: int_projection__modality_rates
    description: A month on, half of 20 at 3% remains beside 30 at nothing.
    given:
      - input: ref('int_projection__safras')
        format: csv
        rows: |
          origin_month,months_ahead,modality_key,run_off,life_months,granted_brl,rate_pct_aa
          2020-01-01,0,m,geometric,2,30,0
          2020-01-01,1,m,geometric,2,30,0
      - input: ref('int_icc__public_safras')
        format: csv
        rows: |
          reference_month,modality_key,granted_brl
          2020-01-01,m,20
      - input: ref('int_icc__safra_rates')
        format: csv
        rows: |
          safra_month,method,modality_key,rate_pct_am
          2020-01-01,public,m,3
      - input: ref('int_icc__treatments')
        format: csv
        rows: |
          method,modality_key,rates_modality_key,is_single_safra,is_interest_free
          public,m,m,false,false
    expect:
      format: csv
      rows: |
        months_ahead,rate_pct_am
        0,3
        1,0.75

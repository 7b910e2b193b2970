models:
  - name: int_risk__arrears
    description: One row per December and pair of modalities with enough years of arrears. The volatility is the first one's.
    config:
      meta: {grain: [known_from, sector_a, sector_b]}
    data_tests: [grain]

unit_tests:
  - name: later_write_offs_are_not_risk
    model: int_risk__arrears
    description: >
      Modality a's arrears of 3, 6 and 10.8 are defaults of 4, 8 and 12 at 324 days in the last year: a deviation of
      half of the mean. At the ends the last is 10.8 or 14.4. Modality b moves against it.
    overrides: {vars: {creditrisk_min_decembers: 3}}
    given:
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,sgs_arrears_code
          a,1
          b,2
          c,3
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,value
          1,2023-12-01,3
          1,2024-12-01,6
          1,2025-12-01,10.8
          1,2025-11-01,50
          2,2023-12-01,9
          2,2024-12-01,6
          2,2025-12-01,3.6
          3,2024-12-01,1
          3,2025-12-01,2
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,days_in_arrears,days_in_arrears_most,days_in_arrears_fewest
          2023-12-01,270,270,270
          2024-12-01,270,270,270
          2025-11-01,324,360,270
          2025-12-01,324,360,270
    expect:
      format: csv
      rows: |
        sector_a,sector_b,relative_sd,low_relative_sd,high_relative_sd,has_write_off_rule,correlation
        a,a,0.5,0.449684,0.596131,true,1
        b,a,0.5,0.436379,0.5341,true,0
        a,b,0.5,0.449684,0.596131,true,0
        b,b,0.5,0.436379,0.5341,true,1
  - name: years_before_the_rule_are_not_flagged
    model: int_risk__arrears
    description: Modality b never moves, so it has no volatility and no correlation.
    overrides: {vars: {creditrisk_min_decembers: 3}}
    given:
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,sgs_arrears_code
          a,1
          b,2
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,value
          1,2022-12-01,3
          1,2023-12-01,6
          1,2024-12-01,9
          2,2022-12-01,3
          2,2023-12-01,3
          2,2024-12-01,3
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,days_in_arrears,days_in_arrears_most,days_in_arrears_fewest
          2022-12-01,270,270,270
          2023-12-01,270,270,270
          2024-12-01,270,270,270
    expect:
      format: csv
      rows: |
        sector_a,sector_b,relative_sd,has_write_off_rule
        a,a,0.5,false

models:
  - name: int_risk__arrears
    description: One row per pair of modalities with enough years of arrears. The volatility is the first one's.
    config:
      meta: {grain: [sector_a, sector_b]}

unit_tests:
  - name: volatility_is_deviation_over_mean
    model: int_risk__arrears
    description: 1, 2 and 3 have a deviation of 1 on a mean of 2.
    overrides:
      vars:
        creditrisk_min_decembers: 3
    given:
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,sgs_arrears_code
          a,1
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,value
          1,2020-12-01,1
          1,2021-12-01,2
          1,2022-12-01,3
          1,2023-01-01,9
    expect:
      format: csv
      rows: |
        relative_sd,correlation
        0.5,1

models:
  - name: int_series__months
    description: One row per SGS series and month.
    config:
      meta: {grain: [sgs_code, reference_month]}
    data_tests: [grain]
    columns:
      - {name: value, description: "Mean of the month's observations, in the series' unit; money in R$ million."}

unit_tests:
  - name: a_daily_series_gives_its_mean_and_first_value
    model: int_series__months
    description: Two days of one month.
    given:
      - input: ref('int_series__observations')
        format: csv
        rows: |
          sgs_code,observed_on,value
          226,2020-01-02,0.3
          226,2020-01-01,0.1
    expect:
      format: csv
      rows: |
        reference_month,value,first_value
        2020-01-01,0.2,0.1

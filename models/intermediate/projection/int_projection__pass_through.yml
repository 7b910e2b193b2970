models:
  - name: int_projection__pass_through
    description: One row per modality and month with enough history.
    config:
      meta: {grain: [reference_month, modality_key]}
    columns:
      - {name: recent_slope, description: Change in the rate for each point that Selic moved 0 to 2 months before.}
      - {name: middle_slope, description: 'The same, for 3 to 5 months before.'}
      - {name: distant_slope, description: 'The same, for 6 to 11 months before.'}

unit_tests:
  - name: slopes_follow_one_rise_of_selic
    model: int_projection__pass_through
    description: Selic rises by 1 in January 2020. The rate then rises by 0.5 a month for three months, by 0.2 for
      three, and by 0.1.
    overrides:
      vars:
        projection_min_months: 7
    given:
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2019-01-01,5
          selic,2019-02-01,5
          selic,2019-03-01,5
          selic,2019-04-01,5
          selic,2019-05-01,5
          selic,2019-06-01,5
          selic,2019-07-01,5
          selic,2019-08-01,5
          selic,2019-09-01,5
          selic,2019-10-01,5
          selic,2019-11-01,5
          selic,2019-12-01,5
          selic,2020-01-01,6
          selic,2020-02-01,6
          selic,2020-03-01,6
          selic,2020-04-01,6
          selic,2020-05-01,6
          selic,2020-06-01,6
          selic,2020-07-01,6
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          modality_key,reference_month,rate_pct_aa
          m,2019-12-01,20
          m,2020-01-01,20.5
          m,2020-02-01,21
          m,2020-03-01,21.5
          m,2020-04-01,21.7
          m,2020-05-01,21.9
          m,2020-06-01,22.1
          m,2020-07-01,22.2
    expect:
      format: csv
      rows: |
        recent_slope,middle_slope,distant_slope
        0.5,0.2,0.1

  - name: three_slopes_are_recovered
    model: int_projection__pass_through
    description: >
      Each change in the rate is 2, 0.5 and 3 times Selic's recent, middle and distant changes. The first is 2 x 1 - 0.5
      x 1 + 3 x 3.
    overrides: {vars: {projection_min_months: 5}}
    given:
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2019-01-01,9
          selic,2019-02-01,10
          selic,2019-03-01,8
          selic,2019-04-01,10
          selic,2019-05-01,11
          selic,2019-06-01,10
          selic,2019-07-01,12
          selic,2019-08-01,9
          selic,2019-09-01,10
          selic,2019-10-01,11
          selic,2019-11-01,13
          selic,2019-12-01,10
          selic,2020-01-01,11
          selic,2020-02-01,13
          selic,2020-03-01,12
          selic,2020-04-01,12
          selic,2020-05-01,15
          cdi,2019-06-01,50
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          modality_key,reference_month,rate_pct_aa
          m,2019-11-01,
          m,2019-12-01,20
          m,2020-01-01,28.5
          m,2020-02-01,27.5
          m,2020-03-01,37.5
          m,2020-04-01,42.5
          m,2020-05-01,52.5
    expect:
      format: csv
      rows: |
        reference_month,recent_slope,middle_slope,distant_slope
        2020-05-01,2,0.5,3

models:
  - name: int_history__intervals
    description: One row per rating and year before which it is observed. That year is empty for the whole history.
    config:
      meta: {grain: [before_year, rating], nullable: [before_year]}
    data_tests: [grain]

unit_tests:
  - name: wilsons_interval_widened_by_the_years
    model: int_history__intervals
    description: >
      A's mean of 10% has a variance of 0.01 over five years, where t is 2.77. With no default in 100 loans, the top is
      Wilson's, 3.84 / 103.84, and with none in 400 it is 3.84 / 403.84.
    given:
      - input: ref('int_history__ratings')
        format: csv
        rows: |
          rating,years,observed_pd,mean_variance,loans
          A,5,0.1,0.01,500
          B,1,0,,100
          C,4,0,0,400
    expect:
      format: csv
      rows: |
        rating,pd_low,pd_high
        A,0.009669,0.558403
        B,0,0.036993
        C,0,0.009512

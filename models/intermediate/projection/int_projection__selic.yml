models:
  - name: int_projection__selic
    description: One row per month with a Selic.
    config:
      meta: {grain: [reference_month]}
    data_tests: [grain]

unit_tests:
  - name: a_target_is_above_the_effective_rate
    model: int_projection__selic
    description: Selic rises by 1 a month, and the last month has only its target.
    given:
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa,is_target
          selic,2020-01-01,0,false
          selic,2020-02-01,1,false
          selic,2020-03-01,2,false
          selic,2020-04-01,3,false
          selic,2020-05-01,4,false
          selic,2020-06-01,5,false
          selic,2020-07-01,6,false
          selic,2020-08-01,7,false
          selic,2020-09-01,8,false
          selic,2020-10-01,9,false
          selic,2020-11-01,10,false
          selic,2020-12-01,11,false
          selic,2021-01-01,12.1,true
          cdi,2021-02-01,5,false
    expect:
      format: csv
      rows: |
        selic_pct_aa,recent_pp,middle_pp,distant_pp,has_changes
        0,,,,false
        1,,,,false
        2,,,,false
        3,3,,,false
        4,3,,,false
        5,3,,,false
        6,3,3,,false
        7,3,3,,false
        8,3,3,,false
        9,3,3,,false
        10,3,3,,false
        11,3,3,,false
        12,3,3,6,true

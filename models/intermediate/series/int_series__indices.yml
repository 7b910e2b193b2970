models:
  - name: int_series__indices
    description: One row per index and month.
    config:
      meta: {grain: [index_name, reference_month]}
    data_tests: [grain]
    columns:
      - name: trailing_pct_aa
        description: The index over the twelve months to this one, in percent; NULL unless all twelve are known.

unit_tests:
  - name: indices_are_annualised_by_their_unit
    model: int_series__indices
    description: IPCA of 1% a month is 1.01^12 - 1. A Selic of 0.1% in a month of two business days is 1.001^126 -
      1. The old savings series does not serve 2020.
    given:
      - input: ref('index_series')
        format: csv
        rows: |
          index_name,precedence,sgs_code,unit,observation,last_month
          ipca,1,433,pct_am,first,
          tlp_real,1,27572,pct_aa,mean,
          tlp_real,2,9,pct_aa,mean,
          selic,1,4390,pct_in_business_days,first,
          savings,2,9,pct_am,first,2012-05-01
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,value,first_value
          433,2020-01-01,9,1
          27572,2020-01-01,5,9
          9,2020-01-01,99,99
          4390,2020-01-01,0.1,0.1
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          calendar_date,is_business_day,is_latest_calendar
          2020-01-01,false,true
          2020-01-02,true,true
          2020-01-03,true,true
    expect:
      format: csv
      rows: |
        index_name,index_pct_aa,trailing_pct_aa
        ipca,12.682503,
        tlp_real,5,
        selic,13.421076,

  - name: a_running_month_is_left_out_and_a_year_is_averaged
    model: int_series__indices
    description: >
      Twelve months, half at 0% and half at 21% a year, average 10%. A last month at half its pace is only to date.
    given:
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          calendar_date,is_business_day,is_latest_calendar
          2020-01-02,true,true
          2020-01-03,true,true
          2020-01-03,true,false
          2020-02-03,true,true
          2020-02-04,true,true
      - input: ref('index_series')
        format: csv
        rows: |
          index_name,precedence,sgs_code,unit,observation
          a,1,1,pct_aa,mean
          s,1,2,pct_in_business_days,first
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,value,first_value
          1,2020-01-01,0,
          1,2020-02-01,0,
          1,2020-03-01,0,
          1,2020-04-01,0,
          1,2020-05-01,0,
          1,2020-06-01,0,
          1,2020-07-01,21,
          1,2020-08-01,21,
          1,2020-09-01,21,
          1,2020-10-01,21,
          1,2020-11-01,21,
          1,2020-12-01,21,
          2,2020-01-01,,1
          2,2020-02-01,,0.4
    expect:
      format: csv
      rows: |
        index_name,index_pct_aa,trailing_pct_aa
        a,0,
        a,0,
        a,0,
        a,0,
        a,0,
        a,0,
        a,21,
        a,21,
        a,21,
        a,21,
        a,21,
        a,21,10
        s,250.342719,
  - name: a_whole_last_month_that_falls_a_little_stays
    model: int_series__indices
    description: Two business days at 0.9% are well above one day's share of 1%.
    given:
      - input: ref('index_series')
        format: csv
        rows: |
          index_name,precedence,sgs_code,unit,observation
          s,1,2,pct_in_business_days,first
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,first_value
          2,2020-01-01,1
          2,2020-02-01,0.9
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          calendar_date,is_business_day,is_latest_calendar
          2020-01-02,true,true
          2020-01-03,true,true
          2020-02-03,true,true
          2020-02-04,true,true
    expect:
      format: csv
      rows: |
        reference_month
        2020-01-01
        2020-02-01

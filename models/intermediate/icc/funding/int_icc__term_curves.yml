models:
  - name: int_icc__term_curves
    description: One row per month, term and curve that is needed.
    config:
      meta: {grain: [pricing_month, term_days, curve_code]}
    data_tests: [grain]

unit_tests:
  - name: the_months_business_days_are_averaged
    model: int_icc__term_curves
    description: Thursday's 10 and Friday's 12, each at its own vertex. Saturday does not count, and no curve reaches
      99 days.
    given:
      - input: ref('int_icc__line_terms')
        format: csv
        rows: |
          pricing_month,credit_line,term_days
          2020-01-01,pre,4
          2020-01-01,pre,99
      - input: ref('int_curves__served_days')
        format: csv
        rows: |
          curve_code,calendar_date,curve_date,is_business_day
          PRE,2020-01-02,2020-01-02,true
          PRE,2020-01-03,2020-01-03,true
          PRE,2020-01-04,2020-01-03,false
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_code,curve_date,known_from,business_days_before,to_days,to_business_days,to_rate_pct_aa
          PRE,2020-01-02,1900-01-01,0,4,2,10
          PRE,2020-01-03,1900-01-01,1,4,2,12
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          1900-01-01,2020-01-06,2
          1900-01-01,2020-01-07,3
      - {input: ref('index_curves'), rows: []}
    expect:
      format: csv
      rows: |
        term_days,rate_pct_aa
        4,11

  - name: a_dollar_line_needs_libor_at_the_chosen_term
    model: int_icc__term_curves
    description: The vertex of 90 days serves it.
    overrides: {vars: {foreign_funding_days: 90}}
    given:
      - input: ref('int_icc__line_terms')
        format: csv
        rows: |
          pricing_month,credit_line,term_days
          2020-01-01,vc,360
      - {input: ref('index_curves'), rows: []}
      - input: ref('int_curves__served_days')
        format: csv
        rows: |
          curve_code,calendar_date,curve_date,is_business_day
          LIB,2020-01-02,2020-01-02,true
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_date,curve_code,known_from,business_days_before,to_days,to_business_days,to_rate_pct_aa
          2020-01-02,LIB,2000-01-01,0,90,60,3
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          2000-01-01,2020-04-01,60
    expect:
      format: csv
      rows: |
        curve_code,term_days,rate_pct_aa
        LIB,90,3

  - name: each_curve_and_term_is_read_on_its_own_calendar
    model: int_icc__term_curves
    description: >
      An IPCA loan of 30 days needs PRE and DIC, and a prefixed one of 60 only PRE. Each falls on a vertex. DIC is
      served by the day before's curve, and a later calendar counts other days.
    given:
      - input: ref('int_icc__line_terms')
        format: csv
        rows: |
          pricing_month,credit_line,index_name,term_days
          2020-01-01,ipca,ipca,30
          2020-01-01,pre,,60
      - input: ref('index_curves')
        format: csv
        rows: |
          index_name,curve_code
          ipca,DIC
      - input: ref('int_curves__served_days')
        format: csv
        rows: |
          curve_code,calendar_date,curve_date,is_business_day
          PRE,2020-01-03,2020-01-03,true
          DIC,2020-01-03,2020-01-02,true
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_date,curve_code,known_from,business_days_before,from_business_days,from_log,to_days,to_business_days,to_log,to_rate_pct_aa
          2020-01-03,PRE,1900-01-01,0,0,0,30,20,9,10
          2020-01-03,PRE,1900-01-01,0,0,0,60,40,9,11
          2020-01-02,PRE,1900-01-01,0,0,0,30,19,9,50
          2020-01-02,DIC,1900-01-01,0,0,0,61,19,9,4
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          1900-01-01,2020-02-01,19
          1900-01-01,2020-02-02,20
          1900-01-01,2020-03-03,40
          2023-12-22,2020-02-02,18
    expect:
      format: csv
      rows: |
        curve_code,term_days,rate_pct_aa
        PRE,30,10
        PRE,60,11
        DIC,30,4

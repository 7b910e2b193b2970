models:
  - name: int_spread__rates
    description: One row per year and bank.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - {name: default_pct_am, description: "The semester's mean net provision expense, % of the portfolio a month."}
      - {name: credit_brl, description: "December's credit portfolio, in reais."}
      - name: revenue_share
        description: Credit's share of the semester's revenue from credit, treasury and services.
      - {name: rate_pct_am, description: 'The loan rate net of IOF, % a month.'}
      - {name: pf_share, description: Households' share of the ten modalities; NULL without a 3050.}
      - {name: selic_pct_aa, description: 'Selic, which reserves earn, % a year.'}

unit_tests:
  - name: a_3050_is_funded_at_the_swap_and_other_banks_at_selic
    model: int_spread__rates
    description: >
      73 days are 2.4 months. Half way from 10% to 20% in business days, the swap is (1.1^20 x 1.2^60)^(1/80) - 1.
    given:
      - input: ref('int_spread__filed_rates')
        format: csv
        rows: |
          year,institution,rate_pct_am,term_days
          2020,a,3,73
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_date,curve_code,known_from,business_days_before,from_days,to_days,from_business_days,to_business_days,from_log,to_log,to_rate_pct_aa
          2020-12-01,PRE,2000-01-01,100,72,90,20,60,1.906203596086,10.939293407637,20
          2020-12-01,PRE,2000-01-01,100,90,120,60,80,0,0,0
          2020-12-01,DIC,2000-01-01,100,72,90,20,60,0,0,0
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          2000-01-01,2021-02-12,140
      - input: ref('int_spread__accounts')
        format: csv
        rows: |
          year,reference_month,institution
          2020,2020-12-01,a
          2020,2020-12-01,b
      - input: ref('int_spread__proxy_rates')
        format: csv
        rows: |
          year,institution,rate_basis,rate_pct_aa
          2020,b,credit_income,30
      - input: ref('int_series__indices')
        format: csv
        rows: |
          reference_month,index_name,index_pct_aa
          2020-12-01,selic,9
    expect:
      format: csv
      rows: |
        institution,rate_basis,rate_pct_am,term_months,funding_basis,funding_pct_aa
        a,3050,3,2.4,swap,17.417845
        b,credit_income,2.210445,1,selic,9

  - name: the_swap_is_read_on_the_curves_own_calendar
    model: int_spread__rates
    description: >
      Thirty days after the curve is its vertex, at 21 business days. Another day, or a later calendar, counts 20.
    given:
      - input: ref('int_spread__accounts')
        format: csv
        rows: |
          year,institution
          2020,a
      - input: ref('int_spread__filed_rates')
        format: csv
        rows: |
          year,institution,term_days
          2020,a,30
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_date,curve_code,known_from,business_days_before,from_days,to_days,from_business_days,to_business_days,from_log,to_log,to_rate_pct_aa
          2020-12-01,PRE,1900-01-01,0,0,30,0,21,0,0,10
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          1900-01-01,2020-12-31,21
          1900-01-01,2020-12-30,20
          2023-12-22,2020-12-31,20
      - {input: ref('int_spread__proxy_rates'), rows: []}
      - {input: ref('int_series__indices'), rows: []}
    expect:
      format: csv
      rows: |
        funding_pct_aa,funding_basis
        10,swap

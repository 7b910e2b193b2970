models:
  - name: int_quotes__funding
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: the_margin_and_the_source_of_funding
    model: int_quotes__funding
    description: >
      The margin is (1% x 10% / 0.5 + 1% x 0.5 + 0.1%) / 0.8 a month. At 1% and 1%, a bullet of two months has a
      duration of 1 + 1 / 1.02, or 60 days, where the curve is 20%. Quote b has its own funding. Seven weeks later
      the curve still serves c, but not d, which knows a later month's Selic.
    given:
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          2020-01-01,2025-08-01,142
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_date,curve_code,known_from,business_days_before,from_days,to_days,to_business_days,to_rate_pct_aa
          2025-06-02,PRE,2020-01-01,100,0,30,21,10
          2025-06-02,PRE,2020-01-01,100,30,60,42,20
          2025-06-02,PRE,2020-01-01,100,60,90,63,30
      - input: ref('int_quotes__capital')
        format: csv
        rows: |
          quote,law_date,user_pct_aa,selic_pct_aa,selic_month,pd,lgd,capital_share,running_cost_pct_aa,target_raroc_pct,income_tax_rate,pis_cofins_rate,term_months,grace_months,amortisation
          a,2025-06-02,,12.68250301,2025-06-01,0.1136151283,0.5,0.1,1.2,12.68250301,0.5,0.2,2,0,bullet
          b,2025-06-03,12.68250301,12.68250301,2025-06-01,0.1136151283,0.5,0.1,1.2,12.68250301,0.5,0.2,2,0,bullet
          c,2025-07-20,,12.68250301,2025-06-01,0.1136151283,0.5,0.1,1.2,12.68250301,0.5,0.2,2,0,bullet
          d,2025-07-20,,12.68250301,2025-07-01,0.1136151283,0.5,0.1,1.2,12.68250301,0.5,0.2,2,0,bullet
      - {input: ref('int_quotes__periods'), rows: []}
    expect:
      format: csv
      rows: |
        quote,margin_pct_am,duration_months,funding_pct_aa,funding_basis
        a,1,1.980392,20,curve
        b,1,1.980392,12.682503,user
        c,1,1.980392,20,curve
        d,1,1.980392,12.682503,selic

  - name: the_latest_curve_is_the_prefixed_one
    model: int_quotes__funding
    description: An IPCA curve of a later day is no funding in reais.
    given:
      - {input: ref('int_curves__calendar'), rows: []}
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_date,curve_code
          2025-06-02,PRE
          2025-06-03,DIC
      - input: ref('int_quotes__capital')
        format: csv
        rows: |
          quote,law_date,term_months,grace_months
          a,2025-06-04,1,0
      - {input: ref('int_quotes__periods'), rows: []}
    expect:
      format: csv
      rows: |
        curve_date
        2025-06-02

  - name: each_date_and_duration_has_its_own_span
    model: int_quotes__funding
    description: >
      Without interest, a bullet's duration is its term: 30 and 61 days. On the 2nd they fall on the first and second
      vertices. On the 3rd the first vertex is at 61 days.
    given:
      - input: ref('int_quotes__capital')
        format: csv
        rows: |
          quote,law_date,term_months,grace_months,amortisation,pd,lgd,capital_share,target_raroc_pct,running_cost_pct_aa,pis_cofins_rate,income_tax_rate
          a,2020-01-02,1,0,bullet,0,0,0,0,0,0,0
          b,2020-01-02,2,0,bullet,0,0,0,0,0,0,0
          c,2020-01-03,2,0,bullet,0,0,0,0,0,0,0
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_date,curve_code,known_from,business_days_before,from_days,to_business_days,to_rate_pct_aa
          2020-01-02,PRE,1900-01-01,0,0,21,10
          2020-01-02,PRE,1900-01-01,0,30,42,11
          2020-01-03,PRE,1900-01-01,1,0,42,12
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          1900-01-01,2020-02-01,21
          1900-01-01,2020-03-03,42
          1900-01-01,2020-03-04,43
      - {input: ref('int_quotes__periods'), rows: []}
    expect:
      format: csv
      rows: |
        quote,funding_pct_aa
        a,10
        b,11
        c,12

  - name: cbs_and_ibs_leave_the_loss_untaxed
    model: int_quotes__funding
    description: >
      At a rate of 25%, the margin is the loss of 1% x 0.5 plus 1.25 times the rest, which is 1% x 10% / 0.5 and a cost
      of 0.1%. Two fifths of that cost earn a credit of 0.25 x 0.04.
    overrides:
      vars: {cbs_ibs_credit_share: 0.4}
    given:
      - input: ref('int_quotes__capital')
        format: csv
        rows: |
          quote,pd,lgd,capital_share,running_cost_pct_aa,admin_cost_pct_aa,target_raroc_pct,income_tax_rate,pis_cofins_rate,cbs_ibs_rate,term_months,grace_months
          a,0.1136151283,0.5,0.1,1.2,1.2,12.68250301,0.5,0,0.25,2,0
      - {input: ref('int_curves__calendar'), rows: []}
      - {input: ref('int_curves__spans'), rows: []}
      - {input: ref('int_quotes__periods'), rows: []}
    expect:
      format: csv
      rows: |
        quote,margin_pct_am
        a,0.865

  - name: a_funding_spread_an_index_and_a_late_start
    model: int_quotes__funding
    description: >
      Quote a funds itself 2 points over Selic, and floats on Selic, which is 1% a month. Quote b has only its own
      funding to float on. On the calendar, c's pd is spread over 365 / 30 months, and its one instalment is half a
      month late.
    given:
      - input: ref('int_quotes__capital')
        format: csv
        rows: |
          quote,user_pct_aa,selic_pct_aa,funding_spread_pp,index,day_count,pd,lgd,capital_share,running_cost_pct_aa,target_raroc_pct,income_tax_rate,pis_cofins_rate,term_months,grace_months
          a,,12.68250301,2,cdi,months,0,0,0,0,0,0,0,1,0
          b,26.82417946,,,cdi,months,0,0,0,0,0,0,0,1,0
          c,10,,,,calendar,0.1150986297,0,0,0,0,0,0,1,0
      - input: ref('int_quotes__periods')
        format: csv
        rows: |
          quote,delay_months
          a,0
          c,0.5
      - {input: ref('int_curves__calendar'), rows: []}
      - {input: ref('int_curves__spans'), rows: []}
    expect:
      format: csv
      rows: |
        quote,funding_pct_aa,cdi_pct_aa,index_rate,hazard_pct_am,duration_months
        a,14.682503,12.682503,0.01,0,1
        b,26.824179,26.824179,0.02,0,1
        c,10,,0,1,1.5

models:
  - name: int_spread__accounts
    description: One row per bank and December.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - {name: default_pct_am, description: 'Provision expense over the portfolio, % a month.'}
      - {name: demand_to_time, description: 'Demand deposits over time and savings deposits, of all banks together.'}
      - {name: revenue_share, description: "Credit's share of income from credit, treasury and services."}

unit_tests:
  - name: income_and_provisions_become_rates
    model: int_spread__accounts
    description: 48 in six months on loans of 800 is 1% a month, and provisions of 30 on all credit 0.5%.
    given:
      - {input: ref('int_decomposition__statements'), rows: []}
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,reference_month,institution,scope
          2003,2003-12-01,a,individual
      - input: ref('int_accounts__semesters')
        format: csv
        rows: |
          scope,institution,last_month,months
          individual,a,2003-12-01,6
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          scope,institution,reference_month,concept,amount_brl
          individual,a,2003-12-01,credit_portfolio,1000
          individual,a,2003-12-01,income_bearing_loans,800
          individual,a,2003-12-01,credit_income,48
          individual,a,2003-12-01,provision_expense,30
          individual,a,2003-12-01,demand_deposits,50
          individual,a,2003-12-01,insured_deposits,250
          individual,a,2003-12-01,treasury_result,12
          individual,a,2003-12-01,service_income,20
    expect:
      format: csv
      rows: |
        credit_income_pct_aa,default_pct_am,demand_to_time,revenue_share,monthly_income_brl
        12.682503,0.5,0.25,0.6,8

  - name: each_bank_has_its_own_semester
    model: int_spread__accounts
    description: >
      Bank a has six months of provisions on its loans, 6 / 6 / 100, and b has three, 6 / 3 / 50. Bank c has a's six
      months and twice its loans.
    given:
      - {input: ref('int_decomposition__statements'), rows: []}
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,reference_month,institution,scope
          2020,2020-12-01,a,individual
          2020,2020-12-01,b,individual
          2020,2020-12-01,c,individual
      - input: ref('int_accounts__semesters')
        format: csv
        rows: |
          scope,institution,last_month,months
          individual,a,2020-12-01,6
          individual,b,2020-12-01,3
          individual,c,2020-12-01,6
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,amount_brl
          2020-12-01,individual,a,provision_expense,6
          2020-12-01,individual,a,credit_portfolio,100
          2020-12-01,individual,b,provision_expense,6
          2020-12-01,individual,b,credit_portfolio,50
          2020-12-01,individual,c,provision_expense,6
          2020-12-01,individual,c,credit_portfolio,200
    expect:
      format: csv
      rows: |
        institution,default_pct_am
        a,1
        b,4
        c,0.5

  - name: a_conglomerate_has_its_own_accounts
    model: int_spread__accounts
    description: >
      Its provisions are 12 in six months on 200. Credit has 60 of the 100 that its statement's year earned.
    given:
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,reference_month,institution,scope
          2025,2025-12-01,C,prudential
      - input: ref('int_accounts__semesters')
        format: csv
        rows: |
          scope,institution,last_month,months
          prudential,C,2025-12-01,6
          individual,C,2025-12-01,3
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,amount_brl
          2025-12-01,prudential,C,provision_expense,12
          2025-12-01,prudential,C,credit_portfolio,200
          2025-12-01,prudential,C,credit_income,9
          2025-12-01,individual,C,credit_portfolio,900
      - input: ref('int_decomposition__statements')
        format: csv
        rows: |
          year,scope,institution,credit_income_brl,treasury_income_brl,service_income_brl
          2025,prudential,C,60,30,10
          2025,financial,C,1,1,1
    expect:
      format: csv
      rows: |
        institution,default_pct_am,revenue_share
        C,1,0.6

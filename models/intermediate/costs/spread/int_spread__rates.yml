models:
  - name: int_spread__rates
    description: |
      One row per year and bank.

      Each bank's loan rate, term and funding. With a 3050: its ten modalities, funded at December's swap
      for their mean term (Costa and Nakane, section III.5). Ours, without one: the semester's credit
      income over December's portfolio, lent a month at a time and funded at the semester's Selic.
    data_tests:
      - unique_key:
          name: int_spread__rates_key
          arguments:
            columns: [year, institution]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: rate_basis
        description: '{{ doc("rate_basis") }}'
      - name: rate_pct_am
        description: The loan rate net of IOF, % a month.
      - name: term_months
        description: The loans' mean term, in months.
      - name: pf_share
        description: Households' share of the ten modalities; NULL without a 3050.
      - name: selic_pct_aa
        description: Selic, which reserves earn, % a year.
      - name: funding_basis
        description: "`swap` or `selic`."
      - name: funding_pct_aa
        description: The funding rate, % a year.
      - name: default_pct_am
        description: The semester's mean net provision expense, % of the portfolio a month.
      - name: demand_to_time
        description: Demand deposits over time deposits.
      - name: credit_brl
        description: December's credit portfolio, in reais.
      - name: revenue_share
        description: Credit's share of the semester's revenue from credit, treasury and services.

unit_tests:
  - name: without_a_3050_the_rate_is_income_over_credit
    model: int_spread__rates
    description: |
      120 in six months on loans of 800 is 2.5% a month, and provisions of 30 on all credit 0.5%.
    given:
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,reference_month,institution
          2003,2003-12-01,a
      - input: ref('int_accounts__semesters')
        format: csv
        rows: |
          institution,last_month,months
          a,2003-12-01,6
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          institution,reference_month,concept,amount_brl
          a,2003-12-01,credit_portfolio,1000
          a,2003-12-01,income_bearing_loans,800
          a,2003-12-01,credit_income,120
          a,2003-12-01,provision_expense,30
          a,2003-12-01,demand_deposits,50
          a,2003-12-01,time_deposits,200
          a,2003-12-01,treasury_result,60
          a,2003-12-01,service_income,20
      - input: ref('int_curves__calendar')
        rows: []
      - input: ref('int_curves__spans')
        rows: []
      - input: ref('int_series__indices')
        rows: []
      - input: ref('int_spread__filed_rates')
        rows: []
    expect:
      format: csv
      rows: |
        rate_basis,rate_pct_am,term_months,default_pct_am,demand_to_time,revenue_share,funding_pct_aa
        credit_income,2.5,1,0.5,0.25,0.6,

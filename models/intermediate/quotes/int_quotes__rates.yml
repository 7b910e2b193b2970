models:
  - name: int_quotes__rates
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: an_upfront_cost_is_spread_over_surviving_balances
    model: int_quotes__rates
    description: >
      A SAC of two months owes 1 and then a half, which 90% survive to, discounted at 1%. A fee that makes the rate
      negative gives none.
    given:
      - input: ref('int_quotes__funding')
        format: csv
        rows: |
          quote,amount,upfront_cost_brl,fee_brl,funding_pct_aa,margin_pct_am,hazard_pct_am,pd,pis_cofins_rate,term_months,grace_months,amortisation
          a,1000,20,4,12.68250301,2,10,0.7,0.2,2,0,sac
          b,1000,0,0,12.68250301,2,10,0.7,0.2,2,0,price
          c,1000,0,200,12.68250301,2,10,0.7,0.2,2,0,sac
    expect:
      format: csv
      rows: |
        quote,rate
        a,0.043974
        b,0.03
        c,

  - name: a_quote_is_priced_again_under_the_later_law
    model: int_quotes__rates
    description: >
      For one month at no interest, a cost of 2% less a fee of 1% is 1% / 0.8 under PIS and Cofins. Under CBS and IBS of
      25% it is 2% x 1.25 less the fee, and the running cost of 0.1% a month becomes 0.125%.
    given:
      - input: ref('int_quotes__funding')
        format: csv
        rows: |
          quote,amount,upfront_cost_brl,fee_brl,funding_pct_aa,margin_pct_am,hazard_pct_am,pd,lgd,capital_share,target_pct_am,running_cost_pct_aa,pis_cofins_rate,term_months,grace_months,amortisation,later_law_date,later_pis_cofins_rate,later_cbs_ibs_rate,later_income_tax_rate
          a,1000,20,10,0,0.125,0,0,0,0,0,1.2,0.2,1,0,sac,2027-01-01,0,0.25,0
          b,1000,0,0,0,3,0,0,0,0,0,1.2,0.2,1,0,sac,,,,
    expect:
      format: csv
      rows: |
        quote,rate,later_rate
        a,0.01375,0.01625
        b,0.03,

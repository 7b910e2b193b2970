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

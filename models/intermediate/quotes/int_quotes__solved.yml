models:
  - name: int_quotes__solved
    description: One row per quote and purpose.
    config:
      meta: {grain: [quote, purpose]}
    data_tests: [grain]

unit_tests:
  - name: an_upfront_cost_is_spread_over_weighted_balances
    model: int_quotes__solved
    description: >
      A SAC of two months owes 1 and then a half, so its life is 1 + 0.8 / 2, and a cost of 14 adds 1% to funding and
      the margin. An offer of 5% leaves 1% over. Quote b finances insurance of 200 and an IOF of 20%, so it lends 1200 /
      0.8. A fee that makes the rate negative gives none, and nor does a cost of five times the loan.
    given:
      - input: ref('int_quotes__cases')
        format: csv
        rows: |
          quote,purpose,amount,insurance_brl,finance_iof,iof_flat_pct,iof_pct_ad,iof_max_days,term_months,grace_months,amortisation,times,is_even,funding,weights,hazard,per_hazard,margin,upfront_brl,rate
          a,required,1000,0,false,0,0,365,2,0,sac,"[1, 2]",true,0.01,"[1, 0.8]",0,1,0.02,14,0.03
          a,offered,1000,0,false,0,0,365,2,0,sac,"[1, 2]",true,0.01,"[1, 0.8]",0,1,0.02,14,0.05
          b,required,1000,200,true,20,0,365,1,0,price,[1],true,0.01,[1],0,1,0.02,15,0.03
          c,required,1000,0,false,0,0,365,1,0,price,[1],true,0.01,[1],0,1,0.02,-40,0.03
          d,required,1000,0,false,0,0,365,1,0,price,[1],true,0.01,[1],0,1,0.02,5000,0.03
    expect:
      format: csv
      rows: |
        quote,purpose,rate,last_rate,life,principal
        a,required,0.04,0.04,1.4,1000
        a,offered,0.05,0.05,1.4,1000
        b,required,0.04,0.04,1,1500
        c,required,,-0.01,1,1000
        d,required,,5.03,1,1000

  - name: a_long_month_compounds
    model: int_quotes__solved
    description: >
      Over two months, 10% of defaults a month are 19%, or 9.5% for each. That takes 0.5% off a margin of 11%, and 10% a
      month earns the 21% that two such months need. An offer of 20% earns 44% / 2.
    given:
      - input: ref('int_quotes__cases')
        format: csv
        rows: |
          quote,purpose,amount,insurance_brl,finance_iof,iof_flat_pct,iof_pct_ad,iof_max_days,term_months,grace_months,amortisation,times,is_even,funding,weights,hazard,per_hazard,margin,upfront_brl,rate
          a,required,1000,0,false,0,0,365,1,0,price,[2],false,0,[1],0.1,1,0.11,0,0.11
          a,offered,1000,0,false,0,0,365,1,0,price,[2],false,0,[1],0.1,1,0.11,0,0.2
    expect:
      format: csv
      rows: |
        purpose,rate,life,spread,hazard,surplus
        required,0.1,2,0.105,0.095,0
        offered,0.2,2,0.22,0.095,0.115

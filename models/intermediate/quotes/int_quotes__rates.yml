models:
  - name: int_quotes__rates
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: what_an_offer_earns
    model: int_quotes__rates
    description: >
      Quote a's offer leaves 1% a month over, which is 0.4% after taxes of 20% and then 50%. That is 4% more on a
      capital of 10%, and R$20 on R$1,000 over a life of 5 months. Quote b has no offer, and earns its target.
    given:
      - input: ref('int_quotes__funding')
        format: csv
        rows: |
          quote,pd,pis_cofins_rate,income_tax_rate,capital_share,target_pct_am,funding_pct_aa
          a,0,0.2,0.5,0.1,1.5,12.68250301
          b,0,0.2,0.5,0.1,1.5,12.68250301
      - input: ref('int_quotes__solved')
        format: csv
        rows: |
          quote,purpose,rate,life,principal,surplus
          a,required,0.04,4,1000,0
          a,offered,0.05,5,1000,0.01
          a,later,0.045,4,1000,0
          b,required,0.03,4,1000,0
    expect:
      format: csv
      rows: |
        quote,funding,rate,later_rate,contract_rate,achieved_pct_am,surplus_brl
        a,0.01,0.04,0.045,0.05,5.5,20
        b,0.01,0.03,,0.03,1.5,0

  - name: what_stands_in_the_way_of_a_rate
    model: int_quotes__rates
    description: >
      Quotes c and d would both need 120% a month. Losses are over half of that for c, and half for d. Quote f lacks an
      input.
    given:
      - input: ref('int_quotes__funding')
        format: csv
        rows: |
          quote,pd,hazard_pct_am,lgd,fault
          a,0.1,1,1,due_before_grant
          b,1,100,1,
          c,0.9,61,1,
          d,0.9,75,0.8,
          e,0.1,1,1,
          f,0.1,1,1,
      - input: ref('int_quotes__solved')
        format: csv
        rows: |
          quote,purpose,last_rate
          c,required,1.2
          d,required,1.2
          e,required,-0.01
          f,required,
    expect:
      format: csv
      rows: |
        quote,fault
        a,due_before_grant
        b,uncovered_loss
        c,uncovered_loss
        d,uncovered_cost
        e,negative_rate
        f,

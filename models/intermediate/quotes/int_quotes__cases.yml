models:
  - name: int_quotes__cases
    description: One row per quote and purpose.
    config:
      meta: {grain: [quote, purpose]}
    data_tests: [grain]

unit_tests:
  - name: a_later_law_and_an_offer_are_cases_of_their_own
    model: int_quotes__cases
    description: >
      A cost of 20 less a fee of 10 is 10 / 0.8 under PIS and Cofins, and a running cost of 0.1% a month is 0.125%.
      Under CBS and IBS of 25% they are 20 x 1.25 less the fee, and 0.125% again, but a loss is not taxed. The offer is
      2% on top of an index of 1%.
    given:
      - input: ref('int_quotes__funding')
        format: csv
        rows: |
          quote,upfront_cost_brl,fee_brl,funding_pct_aa,hazard_pct_am,pd,lgd,capital_share,target_pct_am,running_cost_pct_aa,admin_cost_pct_aa,pis_cofins_rate,cbs_ibs_rate,income_tax_rate,term_months,later_law_date,later_pis_cofins_rate,later_cbs_ibs_rate,later_income_tax_rate,offered_rate_pct_am,index_rate,fault
          a,20,10,0,0,0,0.4,0,0,1.2,1.2,0.2,0,0,1,2027-01-01,0,0.25,0,2,0.01,
          b,20,10,0,0,0,0.4,0,0,1.2,1.2,0.2,0,0,1,,,,,,0,grace_too_long
          c,20,10,0,0,1,0.4,0,0,1.2,1.2,0.2,0,0,1,,,,,,0,
      - input: ref('int_quotes__iof')
        format: csv
        rows: |
          quote
          a
          b
          c
    expect:
      format: csv
      rows: |
        quote,purpose,upfront_brl,margin,per_hazard,rate
        a,required,12.5,0.00125,0.5,0.00125
        a,later,15,0.00125,0.4,0.00125
        a,offered,12.5,0.00125,0.5,0.0302

  - name: defaults_prepayment_and_funding_each_halve_a_weight
    model: int_quotes__cases
    description: >
      Half of a's loans default each month, and half of b's are prepaid, which is all but 1 in 4,096 a year. For c,
      money doubles monthly.
    given:
      - input: ref('int_quotes__funding')
        format: csv
        rows: |
          quote,pd,funding_pct_aa,hazard_pct_am,prepayment_pct_aa,term_months,times
          a,0,0,50,0,2,"[1, 2]"
          b,0,0,0,99.9755859375,2,"[1, 2]"
          c,0,409500,0,0,2,"[1, 2]"
      - input: ref('int_quotes__iof')
        format: csv
        rows: |
          quote
          a
          b
          c
    expect:
      format: csv
      rows: |
        quote,weights
        a,"[1, 0.5]"
        b,"[1, 0.5]"
        c,"[0.5, 0.25]"

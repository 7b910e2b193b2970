models:
  - name: int_accounts__reconciliation
    description: One row per month, lender and kind of IF.data figure.
    config:
      meta: {grain: [reference_month, institution, kind]}
    data_tests: [grain]
    columns:
      - {name: gap, description: The smallest relative difference among the figures compared; NULL without a 4010.}
      - {name: gap_brl, description: 'The sum of the differences, in reais.'}
      - {name: agrees, description: Whether the gap is within tolerance.}
      - {name: agreeing_share, description: Share of the month's compared lenders that agree.}
      - {name: is_used, description: Whether this IF.data may be used.}

unit_tests:
  - name: a_month_that_mostly_disagrees_is_not_used
    model: int_accounts__reconciliation
    description: |
      In June the one bank shows half its income, so the cooperative, which cannot be compared, goes too.
    given:
      - input: ref('int_accounts__measures')
        format: csv
        rows: |
          reference_month,institution,concept,kind,basis,amount_brl,scope
          2017-06-01,bank,credit_income,flow,account,400000,individual
          2017-06-01,bank,credit_income,flow,ifdata,200000,individual
          2017-06-01,coop,credit_income,flow,ifdata,5000,individual
          2017-12-01,bank,credit_income,flow,account,400000,individual
          2017-12-01,bank,credit_income,flow,ifdata,410000,individual
          2017-12-01,coop,credit_income,flow,ifdata,5000,individual
    expect:
      format: csv
      rows: |
        reference_month,institution,gap,is_used
        2017-06-01,bank,0.5,false
        2017-06-01,coop,,false
        2017-12-01,bank,0.025,true
        2017-12-01,coop,,true

  - name: stocks_are_held_to_a_fifth_of_the_tolerance
    model: int_accounts__reconciliation
    description: A gap of 2% passes for a flow and not for a stock. Tiny amounts and other concepts say nothing.
    given:
      - input: ref('int_accounts__measures')
        format: csv
        rows: |
          reference_month,scope,institution,concept,kind,basis,amount_brl
          2020-06-01,individual,a,credit_income,flow,ifdata,102000
          2020-06-01,individual,a,credit_income,flow,account,100000
          2020-06-01,individual,a,total_assets,stock,ifdata,102000
          2020-06-01,individual,a,total_assets,stock,account,100000
          2020-06-01,individual,b,total_assets,stock,ifdata,50000
          2020-06-01,individual,b,total_assets,stock,account,50000
          2020-06-01,individual,c,credit_income,flow,ifdata,1
          2020-06-01,individual,c,credit_income,flow,account,19000
          2020-06-01,individual,c,equity,flow,ifdata,1
          2020-06-01,individual,c,equity,flow,account,90000
          2020-06-01,financial,d,equity,stock,ifdata,1
    expect:
      format: csv
      rows: |
        institution,kind,gap,gap_brl,is_used
        a,flow,0.02,2000,true
        a,stock,0.02,2000,false
        b,stock,0,0,true
        c,flow,,,true

  - name: each_kind_at_its_bound
    model: int_accounts__reconciliation
    description: A flow may be 5% off and a stock 1%.
    given:
      - input: ref('int_accounts__measures')
        format: csv
        rows: |
          reference_month,scope,institution,concept,kind,basis,amount_brl
          2020-06-01,individual,a,credit_income,flow,ifdata,32100
          2020-06-01,individual,a,credit_income,flow,account,30000
          2020-06-01,individual,b,total_assets,stock,ifdata,30240
          2020-06-01,individual,b,total_assets,stock,account,30000
    expect:
      format: csv
      rows: |
        institution,gap,agrees
        a,0.07,false
        b,0.008,true

  - name: stocks_and_flows_agree_apart
    model: int_accounts__reconciliation
    description: The lender's assets agree, and its credit income is double the balancete's.
    given:
      - input: ref('int_accounts__measures')
        format: csv
        rows: |
          reference_month,scope,institution,concept,kind,basis,amount_brl
          2020-12-01,individual,a,total_assets,stock,account,100000
          2020-12-01,individual,a,total_assets,stock,ifdata,100000
          2020-12-01,individual,a,credit_income,flow,account,100000
          2020-12-01,individual,a,credit_income,flow,ifdata,200000
    expect:
      format: csv
      rows: |
        kind,agreeing_share,is_used
        stock,1,true
        flow,0,false

models:
  - name: int_accounts__months
    description: One row per month, scope, lender or conglomerate, and concept.
    config:
      meta: {grain: [reference_month, scope, institution, concept]}
    data_tests: [grain]

unit_tests:
  - name: the_best_usable_basis_wins
    model: int_accounts__months
    description: Lender b's IF.data did not reconcile, so it falls back on the parent account.
    given:
      - input: ref('int_accounts__measures')
        format: csv
        rows: |
          reference_month,institution,kind,basis,amount_brl,scope
          2018-06-01,a,flow,parent_account,1,individual
          2018-06-01,a,flow,ifdata,2,individual
          2018-06-01,b,flow,parent_account,3,individual
          2018-06-01,b,flow,ifdata,4,individual
      - input: ref('int_accounts__reconciliation')
        format: csv
        rows: |
          reference_month,institution,kind,is_used
          2018-06-01,a,flow,true
          2018-06-01,b,flow,false
    expect:
      format: csv
      rows: |
        institution,basis,amount_brl
        a,ifdata,2
        b,parent_account,3

  - name: a_net_book_is_raised_by_the_nearest_ratio
    model: int_accounts__months
    description: June's 200 take September's 110 / 100. Lender b has no gross figure.
    given:
      - input: ref('int_accounts__measures')
        format: csv
        rows: |
          reference_month,scope,institution,concept,basis,amount_brl
          2025-06-01,individual,a,net_credit,account,200
          2025-09-01,individual,a,net_credit,account,100
          2025-09-01,individual,a,credit_portfolio,account,110
          2025-12-01,individual,a,net_credit,account,0.5
          2025-12-01,individual,a,credit_portfolio,account,1
          2025-06-01,individual,b,net_credit,account,7
      - {input: ref('int_accounts__reconciliation'), rows: []}
    expect:
      format: csv
      rows: |
        institution,concept,basis,amount_brl
        a,net_credit,account,200
        a,net_credit,account,100
        a,credit_portfolio,account,110
        a,net_credit,account,0.5
        a,credit_portfolio,account,1
        a,credit_portfolio,grossed_up,220
        b,net_credit,account,7
        b,credit_portfolio,net_of_provisions,7

  - name: a_disagreement_is_of_one_month_and_kind
    model: int_accounts__months
    description: Only December's flows disagree with the balancete, so its stocks and June's flows are used.
    given:
      - input: ref('int_accounts__measures')
        format: csv
        rows: |
          reference_month,scope,institution,concept,kind,basis,amount_brl
          2020-12-01,individual,a,fees,flow,ifdata,1
          2020-12-01,individual,a,equity,stock,ifdata,2
          2020-06-01,individual,a,fees,flow,ifdata,3
      - input: ref('int_accounts__reconciliation')
        format: csv
        rows: |
          reference_month,institution,kind,is_used
          2020-12-01,a,flow,false
          2020-12-01,a,stock,true
          2020-06-01,a,flow,true
    expect:
      format: csv
      rows: |
        reference_month,concept,amount_brl
        2020-12-01,equity,2
        2020-06-01,fees,3

  - name: equal_net_books_stay_apart
    model: int_accounts__months
    description: Four books of 100 are known only net, and differ in their month, scope or lender.
    given:
      - input: ref('int_accounts__measures')
        format: csv
        rows: |
          reference_month,scope,institution,concept,kind,basis,amount_brl
          2025-06-01,individual,a,net_credit,stock,account,100
          2025-12-01,individual,a,net_credit,stock,account,100
          2025-06-01,prudential,a,net_credit,stock,ifdata,100
          2025-06-01,individual,b,net_credit,stock,account,100
      - {input: ref('int_accounts__reconciliation'), rows: []}
    expect:
      format: csv
      rows: |
        reference_month,scope,institution,basis,amount_brl
        2025-06-01,individual,a,account,100
        2025-12-01,individual,a,account,100
        2025-06-01,prudential,a,ifdata,100
        2025-06-01,individual,b,account,100
        2025-06-01,individual,a,net_of_provisions,100
        2025-12-01,individual,a,net_of_provisions,100
        2025-06-01,prudential,a,net_of_provisions,100
        2025-06-01,individual,b,net_of_provisions,100

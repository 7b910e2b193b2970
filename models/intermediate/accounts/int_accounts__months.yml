models:
  - name: int_accounts__months
    description: One row per month, scope, lender or conglomerate, and concept.
    config:
      meta: {grain: [reference_month, scope, institution, concept]}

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

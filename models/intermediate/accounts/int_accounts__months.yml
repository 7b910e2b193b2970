models:
  - name: int_accounts__months
    description: |
      One row per month, scope, lender or conglomerate, and concept.

      Each concept by its best basis: the exact accounts, then IF.data if it reconciles, then parent accounts. A
      conglomerate has no balancete to reconcile with.
    data_tests:
      - unique_key:
          name: int_accounts__months_key
          arguments:
            columns: [reference_month, scope, institution, concept]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: scope
        description: '`individual` for lenders one by one, or `financial` or `prudential` for conglomerates and the
          lenders in none.'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: concept
        description: '{{ doc("concept") }}'
      - name: kind
        description: '{{ doc("kind") }}'
      - name: basis
        description: '{{ doc("basis") }}'
      - name: amount_brl
        description: |
          A stock at the month's end, or a flow since the semester began, in reais. Expenses are positive.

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

models:
  - name: int_decomposition__bank_balancetes
    description: One row per year and bank whose lenders have a balancete.
    config:
      meta: {grain: [year, bank]}
    data_tests: [grain]

unit_tests:
  - name: lenders_balancetes_are_summed_by_bank
    model: int_decomposition__bank_balancetes
    description: >
      Lender a earned 12 to June and 6 from July to September, which is 2 a month, and August's 5 is within those 6. Its
      reserves average 20. Lender b adds 1 and 5. Lender c changed banks, and is in that of its last balancete. IF.data's
      figure and the old kind of conglomerate do not count.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,kind,basis,amount_brl
          2025-06-01,individual,a,reserve_income,flow,account,12
          2025-08-01,individual,a,reserve_income,flow,account,5
          2025-09-01,individual,a,reserve_income,flow,account,6
          2025-06-01,individual,a,reserves,stock,account,10
          2025-09-01,individual,a,reserves,stock,account,30
          2025-09-01,individual,a,total_assets,stock,account,100
          2025-12-01,individual,a,total_assets,stock,ifdata,900
          2025-09-01,individual,b,reserve_income,flow,account,3
          2025-09-01,individual,b,reserves,stock,account,5
          2025-09-01,individual,c,matched_repos,stock,account,7
          2025-09-01,individual,c,other_credit_interest,flow,account,9
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,conglomerate_basis,bank
          2025-12-01,a,prudential,X
          2025-12-01,b,prudential,X
          2025-09-01,b,financial,old
          2025-03-01,c,prudential,X
          2025-09-01,c,prudential,Y
    expect:
      format: csv
      rows: |
        year,bank,assets_brl,reserves_brl,matched_repos_brl,monthly_reserve_income_brl,monthly_other_credit_interest_brl
        2025,X,100,25,,3,
        2025,Y,,,7,,3

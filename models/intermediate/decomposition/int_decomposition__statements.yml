models:
  - name: int_decomposition__statements
    description: One row per year and lender or bank, with the columns of int_decomposition__lender_years.
    config:
      meta: {grain: [year, scope, institution]}
    data_tests: [grain]
    columns:
      - {name: credit_funding_share, description: The share of the funding expense that loans bear.}
      - {name: treasury_funding_share, description: "The share that securities, interbank assets and reserves bear."}

unit_tests:
  - name: each_line_goes_to_its_activity
    model: int_decomposition__statements
    description: >
      Bank X's credit loses a hedge of 2, and gains the 3 by which exchange losses lowered its securities' 12 of
      interest. Treasury gets 20 + 4 + 2 - 1 - 3 + 30 + 6. Of assets of 1,000, repos of 150 and cards of 50 bear no
      funding, so credit bears 400 / 800 and treasury (300 - 150 + 50) / 800. Bank Y's balancetes hold too little of it,
      so its reserves and their interest stay out. A single lender stays as booked.
    given:
      - input: ref('int_decomposition__lender_years')
        format: csv
        rows: |
          year,scope,institution,months,adjusted_assets_brl,credit_brl,card_receivables_brl,treasury_assets_brl,credit_income_brl,funding_expense_brl,treasury_income_brl,service_income_brl,other_results_brl,exchange_result_brl,credit_hedges_brl,funding_hedges_brl,market_results_brl,other_payment_results_brl,other_credit_income_brl
          2025,prudential,X,12,1000,450,50,300,100,80,20,10,50,4,2,-1,30,5,9
          2025,prudential,Y,12,1000,500,0,300,100,80,20,10,50,4,2,-1,30,5,9
          2025,individual,X,12,1000,450,50,300,100,80,20,10,50,4,2,-1,30,5,9
      - input: ref('int_decomposition__bank_balancetes')
        format: csv
        rows: |
          year,bank,assets_brl,reserves_brl,matched_repos_brl,monthly_reserve_income_brl,monthly_other_credit_interest_brl
          2025,X,500,50,150,0.5,1
          2025,Y,499,50,150,0.5,1
    expect:
      format: csv
      rows: |
        scope,institution,credit_income_brl,funding_expense_brl,treasury_income_brl,service_income_brl,other_results_brl,credit_funding_share,treasury_funding_share,lacks_balancetes
        prudential,X,101,79,58,15,9,0.5,0.25,false
        prudential,Y,98,79,55,15,15,0.5,0.3,true
        individual,X,100,80,20,10,50,0.45,0.3,false

  - name: before_2025_ifdata_gives_the_interest_on_reserves
    model: int_decomposition__statements
    description: Treasury gains that 6 and the exchange desk's 2, and pays for reserves of 100 beside its 300.
    given:
      - input: ref('int_decomposition__lender_years')
        format: csv
        rows: |
          year,scope,institution,months,adjusted_assets_brl,credit_brl,treasury_assets_brl,treasury_income_brl,other_results_brl,market_results_brl,reserve_income_brl
          2018,financial,X,12,1000,450,300,20,5,2,6
      - input: ref('int_decomposition__bank_balancetes')
        format: csv
        rows: |
          year,bank,assets_brl,reserves_brl
          2018,X,900,100
    expect:
      format: csv
      rows: |
        treasury_income_brl,other_results_brl,credit_funding_share,treasury_funding_share
        28,-3,0.45,0.4

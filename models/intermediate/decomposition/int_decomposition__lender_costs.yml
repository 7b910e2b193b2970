models:
  - name: int_decomposition__lender_costs
    description: One row per year, scope, and lender or conglomerate with assets.
    config:
      meta: {grain: [year, scope, institution]}
    data_tests: [grain]
    columns:
      - {name: treasury_assets_brl, description: 'Mean interbank investments and securities, in reais.'}
      - {name: credit_income_brl, description: 'Income from credit and leasing, in reais.'}
      - name: treasury_income_brl
        description: Net income from interbank investments, securities and derivatives, in reais.
      - {name: service_income_brl, description: 'Income from services and fees, in reais.'}
      - {name: funding_expense_brl, description: 'Expense on deposits, borrowing and on-lending, in reais.'}
      - {name: depreciation_brl, description: 'Estimated depreciation, where the accounts lack it, R$.'}
      - {name: asset_share, description: Credit's share of adjusted assets.}
      - {name: credit_administrative_brl, description: 'The administrative cost that falls on credit, R$.'}

unit_tests:
  - name: credits_share_of_five_years_margins
    model: int_decomposition__lender_costs
    description: '2014: credit 40 - 10 against services 10; the treasury''s loss earns nothing. 2018 adds 40 of services.
      2019 no longer sees 2014. JCP falls on credit by its half of assets.'
    given:
      - input: ref('int_decomposition__statements')
        format: csv
        rows: |
          year,institution,adjusted_assets_brl,credit_brl,treasury_assets_brl,funding_expense_brl,credit_income_brl,treasury_income_brl,service_income_brl,administrative_brl,jcp_brl,credit_funding_share,treasury_funding_share
          2014,a,100,50,50,20,40,5,10,20,10,0.5,0.5
          2018,a,100,50,50,0,0,0,40,,,0.5,0.5
          2019,a,100,50,50,0,10,0,0,,,0.5,0.5
    expect:
      format: csv
      rows: |
        year,credit_share,credit_administrative_brl,credit_jcp_brl
        2014,0.75,15,5
        2018,0.375,,
        2019,0.2,,
  - name: cards_take_their_fees_share_of_what_credit_leaves
    model: int_decomposition__lender_costs
    description: >
      Of margins of 100, credit has 60 and a's cards 20. Lender b's 50 are cut to the 40 that are left. Lender c's
      2019 lacks a margin, and does not count. Without margins, d and e go by assets, up to all of them.
    given:
      - input: ref('int_decomposition__statements')
        format: csv
        rows: |
          year,institution,adjusted_assets_brl,credit_brl,treasury_assets_brl,funding_expense_brl,credit_income_brl,treasury_income_brl,service_income_brl,card_fees_brl,administrative_brl,credit_funding_share,treasury_funding_share
          2020,a,100,50,50,0,60,10,30,20,10,0.5,0.5
          2020,b,100,50,50,0,60,10,30,50,10,0.5,0.5
          2019,c,100,50,50,0,900,,900,900,,0.5,0.5
          2020,c,100,50,50,0,60,10,30,20,10,0.5,0.5
          2020,d,100,150,0,0,0,0,0,,10,1.5,0
          2020,e,100,50,0,0,0,0,0,,10,0.5,0
    expect:
      format: csv
      rows: |
        year,institution,credit_share,card_administrative_brl,margin_years
        2020,a,0.6,2,1
        2020,b,0.6,4,1
        2019,c,,,
        2020,c,0.6,2,1
        2020,d,1,0,1
        2020,e,0.5,0,1

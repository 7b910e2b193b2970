models:
  - name: int_costs__variables
    description: One row per year, bank and concept.
    config:
      meta: {grain: [year, institution, concept]}
    data_tests: [grain]
    columns:
      - {name: amount_brl, description: 'A stock in December, or a flow at a yearly pace, in reais.'}

unit_tests:
  - name: ifdata_is_split_like_the_next_december
    model: int_costs__variables
    description: |
      A quarter of 2001's credit is earmarked, so a quarter of 2000's is. Half a year's personnel is
      doubled.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,institution,concept,kind,basis,amount_brl,scope
          2000-12-01,a,credit_portfolio,stock,ifdata,80,individual
          2001-12-01,a,credit_portfolio,stock,account,100,individual
          2001-12-01,a,earmarked_loans,stock,parent_account,25,individual
      - input: ref('int_accounts__years')
        format: csv
        rows: |
          year,institution,concept,months,amount_brl,basis,scope
          2000,a,personnel_expense,6,3,ifdata,individual
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,institution,scope
          2000,a,individual
      - {input: ref('int_costs__conglomerates'), rows: []}
    expect:
      format: csv
      rows: |
        concept,amount_brl,basis
        credit_portfolio,80,ifdata
        earmarked_loans,20,ifdata_split_by_nearest_year
        personnel_expense,6,ifdata

  - name: only_the_banks_own_accounts_count
    model: int_costs__variables
    description: >
      Lender b is no bank, and a's conglomerate has its code. Free loans are IF.data's 100 times the balancete's 30 of
      60 a year later, and not 30 of its permanent assets.
    given:
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,institution,scope
          2019,a,individual
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,kind,basis,amount_brl
          2019-12-01,individual,a,credit_portfolio,stock,ifdata,100
          2019-12-01,individual,b,equity,stock,ifdata,7
          2019-12-01,financial,a,equity,stock,ifdata,8
          2020-12-01,individual,a,permanent_assets,stock,account,10
          2020-12-01,individual,a,credit_portfolio,stock,account,60
          2020-12-01,individual,a,free_loans,stock,account,30
      - {input: ref('int_costs__conglomerates'), rows: []}
      - {input: ref('int_accounts__years'), rows: []}
    expect:
      format: csv
      rows: |
        institution,concept,amount_brl
        a,credit_portfolio,100
        a,free_loans,50

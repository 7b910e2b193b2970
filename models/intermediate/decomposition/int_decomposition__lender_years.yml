models:
  - name: int_decomposition__lender_years
    description: One row per year, scope, and lender or conglomerate with assets.
    config:
      meta: {grain: [year, scope, institution]}
    data_tests: [grain]

unit_tests:
  - name: statutory_estimates_fill_only_what_is_missing
    model: int_decomposition__lender_years
    description: |
      FGC is 0.01% of 1,000 for 12 months. JCP is 5% of equity, under half of the profit. A booked zero
      stays.
    given:
      - input: ref('int_accounts__years')
        format: csv
        rows: |
          year,institution,concept,months,amount_brl,basis
          2019,public,adjusted_assets,12,2000,account
          2019,public,insured_deposits,12,1000,account
          2019,public,equity,12,200,account
          2019,public,net_income,12,30,account
          2019,own,adjusted_assets,12,2000,account
          2019,own,net_income,12,30,account
          2019,own,fgc_expense,12,2,account
          2019,own,jcp_expense,12,0,account
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          year,reference_month,fgc_pct_am,jcp_ceiling_pct
          2019,2019-01-01,0.01,50
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          tjlp,2019-01-01,5
    expect:
      format: csv
      rows: |
        institution,fgc_brl,jcp_brl,jcp_basis
        public,1.2,10,statutory_estimate
        own,2,0,account
  - name: depreciation_is_a_fifth_of_fixed_assets
    model: int_decomposition__lender_years
    description: A whole year without it, and a semester.
    given:
      - input: ref('int_accounts__years')
        format: csv
        rows: |
          year,institution,concept,months,amount_brl,basis
          2019,a,adjusted_assets,12,2000,account
          2019,a,fixed_assets,12,100,account
          2019,a,administrative_expense,12,50,parent_account
          2017,a,adjusted_assets,12,2000,account
          2017,a,fixed_assets,12,100,account
          2017,a,administrative_expense,12,50,"ifdata, parent_account"
      - {input: ref('int_series__statutory_rates'), rows: []}
      - {input: ref('int_series__indices'), rows: []}
    expect:
      format: csv
      rows: |
        year,administrative_brl
        2019,70
        2017,60

  - name: exchange_variation_is_left_out_of_ifdatas_income
    model: int_decomposition__lender_years
    description: Income is 50 + 5 - 8, and funding 20 + 4 - 3.
    given:
      - input: ref('int_accounts__years')
        format: csv
        rows: |
          year,institution,concept,basis,amount_brl
          2025,a,adjusted_assets,ifdata,0.5
          2025,a,credit_income,ifdata,50
          2025,a,leasing_result,ifdata,5
          2025,a,exchange_income,ifdata,8
          2025,a,deposit_expense,ifdata,20
          2025,a,borrowing_expense,ifdata,4
          2025,a,exchange_expense,ifdata,3
          2025,b,adjusted_assets,ifdata,0
      - {input: ref('int_series__statutory_rates'), rows: []}
      - {input: ref('int_series__indices'), rows: []}
    expect:
      format: csv
      rows: |
        credit_income_brl,funding_expense_brl
        47,21

  - name: card_fees_are_capped_at_all_issuers_ratio
    model: int_decomposition__lender_years
    description: Issuers earn 30 on 200, so the acquirer counts 15% of its 20.
    given:
      - input: ref('int_accounts__years')
        format: csv
        rows: |
          year,scope,institution,concept,amount_brl
          2025,prudential,a,adjusted_assets,1
          2025,prudential,b,adjusted_assets,1
          2025,prudential,c,adjusted_assets,1
          2025,prudential,a,card_fees,10
          2025,prudential,b,card_fees,20
          2025,prudential,c,card_fees,50
          2025,prudential,a,card_receivables,180
          2025,prudential,b,card_receivables,20
      - {input: ref('int_series__indices'), rows: []}
      - {input: ref('int_series__statutory_rates'), rows: []}
    expect:
      format: csv
      rows: |
        institution,card_fees_brl
        a,10
        b,3
        c,0
  - name: jcp_stops_at_half_of_the_profit
    model: int_decomposition__lender_years
    description: TJLP on equity would be 10. Exchange variation nets 8 - 3, where the income is IF.data's.
    given:
      - input: ref('int_accounts__years')
        format: csv
        rows: |
          year,institution,concept,months,amount_brl,basis
          2019,a,adjusted_assets,12,2000,ifdata
          2019,a,equity,12,200,ifdata
          2019,a,net_income,12,12,ifdata
          2019,a,credit_income,12,50,ifdata
          2019,a,exchange_income,12,8,ifdata
          2019,a,exchange_expense,12,3,ifdata
          2019,b,adjusted_assets,12,2000,account
          2019,b,equity,12,200,account
          2019,b,net_income,12,12,account
          2019,b,credit_income,12,50,account
          2019,b,exchange_income,12,8,account
          2019,b,exchange_expense,12,3,account
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          year,reference_month,jcp_ceiling_pct
          2019,2019-01-01,50
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          tjlp,2019-01-01,5
    expect:
      format: csv
      rows: |
        institution,jcp_brl,exchange_result_brl
        a,6,5
        b,6,0

  - name: an_account_that_is_missing_adds_nothing
    model: int_decomposition__lender_years
    description: Lender a shows no exchange variation and no card fees, b no card receivables, and c no credit income.
    given:
      - input: ref('int_accounts__years')
        format: csv
        rows: |
          year,scope,institution,concept,basis,amount_brl
          2025,prudential,a,adjusted_assets,ifdata,1
          2025,prudential,a,credit_income,ifdata,50
          2025,prudential,a,leasing_result,ifdata,5
          2025,prudential,a,card_receivables,ifdata,100
          2025,prudential,b,adjusted_assets,ifdata,1
          2025,prudential,b,card_fees,ifdata,10
          2025,prudential,c,adjusted_assets,ifdata,1
          2025,prudential,c,card_fees,ifdata,20
          2025,prudential,c,card_receivables,ifdata,100
          2025,prudential,c,exchange_expense,ifdata,3
          2025,prudential,a,deposit_expense,ifdata,20
          2025,prudential,a,borrowing_expense,ifdata,4
          2025,prudential,c,deposit_expense,ifdata,20
          2025,prudential,c,borrowing_expense,ifdata,4
      - {input: ref('int_series__indices'), rows: []}
      - {input: ref('int_series__statutory_rates'), rows: []}
    expect:
      format: csv
      rows: |
        institution,credit_income_brl,funding_expense_brl,card_fees_brl
        a,55,24,0
        b,,,0
        c,,24,10

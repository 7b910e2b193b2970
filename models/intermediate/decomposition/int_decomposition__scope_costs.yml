models:
  - name: int_decomposition__scope_costs
    description: One row per year, method and institution whose lenders have enough accounts.
    config:
      meta: {grain: [year, method, institution]}
    data_tests: [grain]
    columns:
      - {name: administrative_brl, description: 'Administrative cost that falls on credit, in reais a year.'}
      - {name: jcp_brl, description: 'JCP that falls on credit, in reais a year.'}
      - {name: fgc_per_asset, description: A year's FGC over adjusted assets.}
      - name: lacks_depreciation
        description: >
          Whether most of the credit is at lenders whose administrative cost lacks depreciation, for want of IF.data.
      - {name: lacks_jcp, description: Whether most of the credit is at lenders whose JCP is a statutory estimate.}

unit_tests:
  - name: accounts_stand_for_the_whole_balance
    model: int_decomposition__scope_costs
    description: 'Half a year of a bank with 80% of the system: 4 x 2 / 0.8.'
    given:
      - input: ref('int_decomposition__coverage')
        format: csv
        rows: |
          year,method,lender,account_months,cosif_coverage
          2018,published,a,6,0.8
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,credit_brl,adjusted_assets_brl,credit_administrative_brl,fgc_brl,credit_jcp_brl
          2018,individual,a,6,800,2000,4,1,2
      - {input: ref('int_lenders__kinds'), rows: []}
      - {input: ref('int_accounts__short_replies'), rows: []}
      - {input: ref('int_decomposition__system_costs'), rows: []}
      - {input: ref('int_decomposition__amounts'), rows: []}
    expect:
      format: csv
      rows: |
        administrative_brl,jcp_brl,fgc_per_asset
        10,5,0.001

  - name: too_little_coverage_gives_no_costs
    model: int_decomposition__scope_costs
    description: Half a year's accounts on 80% of the balance are scaled by 2.5. Lender b's 60% is below the limit.
    overrides: {vars: {decomposition_min_cosif_coverage: 0.7}}
    given:
      - input: ref('int_decomposition__coverage')
        format: csv
        rows: |
          year,method,institution,lender,account_months,cosif_coverage
          2020,official,a,a,6,0.8
          2020,official,b,a,6,0.6
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,institution,scope,months,credit_brl,credit_administrative_brl,provision_expense_brl,fgc_brl,adjusted_assets_brl,administrative_basis,jcp_basis
          2020,a,individual,6,50,10,4,1,100,account,statutory_estimate
      - {input: ref('int_lenders__kinds'), rows: []}
      - {input: ref('int_accounts__short_replies'), rows: []}
      - {input: ref('int_decomposition__system_costs'), rows: []}
      - {input: ref('int_decomposition__amounts'), rows: []}
    expect:
      format: csv
      rows: |
        institution,administrative_brl,provision_expense_brl,fgc_per_asset,lacks_depreciation,lacks_jcp
        a,25,10,0.02,false,true

  - name: the_nation_takes_the_systems_cost_and_the_last_fgc
    model: int_decomposition__scope_costs
    description: 0.03 on a balance of 200. 2026 has no deposits, and no measured ratio in this example.
    given:
      - input: ref('int_decomposition__coverage')
        format: csv
        rows: |
          year,method,institution,lender,account_months,cosif_coverage
          2025,public,all,a,12,1
          2026,public,all,a,12,1
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,institution,scope,months,credit_brl,credit_administrative_brl,fgc_brl,fgc_basis,adjusted_assets_brl,credit_basis
          2025,a,individual,12,50,10,1,account,100,ifdata
          2026,a,individual,12,50,10,,,100,net_of_provisions
      - {input: ref('int_lenders__kinds'), rows: []}
      - input: ref('int_accounts__short_replies')
        format: csv
        rows: |
          reference_month,scope
          2026-06-01,individual
          2025-06-01,financial
      - input: ref('int_decomposition__system_costs')
        format: csv
        rows: |
          year,cost_per_real,ratio_basis
          2025,0.03,carried
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,institution,segment,mean_balance_brl
          2025,public,all,total,200
          2025,public,all,pf,9
    expect:
      format: csv
      rows: |
        year,administrative_brl,fgc_per_asset,fgc_basis,non_bank_flag,has_short_reply,has_net_book
        2025,6,0.01,account,non_banks_carried,false,false
        2026,10,0.01,earlier_year,no_non_banks,true,true

  - name: provisions_are_scaled_from_the_lenders_that_show_them
    model: int_decomposition__scope_costs
    description: Lender a has 40% of the balance and expenses 4. Lender b shows none.
    given:
      - input: ref('int_decomposition__coverage')
        format: csv
        rows: |
          year,method,institution,lender,account_months,cosif_coverage
          2020,official,all,a,12,0.4
          2020,official,all,b,12,0.6
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,institution,scope,months,credit_brl,provision_expense_brl
          2020,a,individual,12,40,4
          2020,b,individual,12,60,
      - {input: ref('int_lenders__kinds'), rows: []}
      - {input: ref('int_accounts__short_replies'), rows: []}
      - {input: ref('int_decomposition__system_costs'), rows: []}
      - {input: ref('int_decomposition__amounts'), rows: []}
    expect:
      format: csv
      rows: |
        provision_expense_brl
        10

  - name: one_method_does_not_borrow_anothers_fgc
    model: int_decomposition__scope_costs
    description: >
      Lender a booked 1 of FGC on 100 of assets in 2020, under `official`. Its `contract` ICC of 2021 has no earlier
      year. The public ICC has only a bank, whatever the kind of lender z.
    given:
      - input: ref('int_decomposition__coverage')
        format: csv
        rows: |
          year,method,institution,lender,account_months,cosif_coverage
          2020,official,a,a,12,1
          2021,contract,a,a,12,1
          2020,public,all,a,12,1
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,fgc_brl,adjusted_assets_brl
          2020,individual,a,12,1,100
          2021,individual,a,12,,100
      - input: ref('int_lenders__kinds')
        format: csv
        rows: |
          institution,lender_kind
          a,bank
          z,non_bank
      - {input: ref('int_accounts__short_replies'), rows: []}
      - {input: ref('int_decomposition__system_costs'), rows: []}
      - {input: ref('int_decomposition__amounts'), rows: []}
    expect:
      format: csv
      rows: |
        method,fgc_per_asset,non_bank_flag
        official,0.01,
        contract,,
        public,0.01,no_non_banks

models:
  - name: int_decomposition__booked
    description: One row per year and bank with loans. Its `institution` may be a conglomerate.
    config:
      meta: {grain: [year, institution]}
    columns:
      - {name: default_cost_brl, description: 'Default cost on the basis chosen, in reais a year.'}
      - {name: margin_brl, description: 'The margin on credit that PIS and Cofins fall on, R$.'}

unit_tests:
  - name: booked_figures_run_at_a_yearly_pace
    model: int_decomposition__booked
    description: Half a year's 10 of income is 20; credit is 40% of assets, and bears that much of the funding expense.
      The prudential figures of 2018 are not counted too.
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,credit_brl,asset_share,credit_income_brl,funding_expense_brl,provision_expense_brl
          2018,financial,C1,6,100,0.4,10,5,-1
          2018,prudential,C2,6,100,0.4,10,5,1
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind
          2018-01-01,bank
      - {input: ref('stg_ifdata__lenders'), rows: []}
      - {input: ref('lender_kinds'), rows: []}
    expect:
      format: csv
      rows: |
        institution,interest_brl,funding_brl,default_cost_brl,margin_brl
        C1,20,4,0,16

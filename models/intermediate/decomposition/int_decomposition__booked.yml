models:
  - name: int_decomposition__booked
    description: One row per year and bank with loans. Its `institution` may be a conglomerate.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - {name: default_cost_brl, description: 'Default cost on the basis chosen, in reais a year.'}
      - {name: margin_brl, description: 'The margin on credit that PIS and Cofins fall on, R$.'}

unit_tests:
  - name: booked_figures_run_at_a_yearly_pace
    model: int_decomposition__booked
    description: Half a year's 10 of income is 20; credit bears 40% of the funding expense,
      of which 1 is FGC. The prudential figures of 2018 are not counted too.
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,credit_brl,credit_funding_share,credit_income_brl,funding_expense_brl,provision_expense_brl,fgc_brl
          2018,financial,C1,6,100,0.4,10,6,-1,1
          2018,prudential,C2,6,100,0.4,10,5,1,1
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
        institution,interest_brl,funding_brl,default_cost_brl,margin_brl,fgc_brl,reversals_brl
        C1,20,4,0,16,0.8,2

  - name: a_small_book_over_half_a_year
    model: int_decomposition__booked
    description: Half a year is doubled. Loans are a fifth of assets, which is small at the chosen limit.
    overrides: {vars: {bank_min_credit_share: 0.3}}
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,institution,scope,months,credit_brl,credit_income_brl,asset_share,credit_administrative_brl,fgc_brl,credit_jcp_brl,provision_expense_brl,margin_years,credit_funding_share
          2020,C,financial,6,100,10,0.2,3,5,4,0.5,5,0.2
      - {input: ref('stg_ifdata__lenders'), rows: []}
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind
          2020-01-01,bank
      - {input: ref('lender_kinds'), rows: []}
    expect:
      format: csv
      rows: |
        iof_brl,administrative_brl,fgc_brl,jcp_brl,flags
        0,6,2,8,"part_year, small_loan_book"

  - name: card_fees_count_and_a_swing_is_flagged
    model: int_decomposition__booked
    description: >
      Borrowing costs bank a 1%, 1.7% and 1.1% of assets, so 2015 is 0.6 from its median. Bank b shares that year's
      flag.
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,credit_brl,credit_income_brl,card_fees_brl,credit_administrative_brl,card_administrative_brl,adjusted_assets_brl,borrowing_expense_brl
          2014,financial,a,12,100,10,2,3,1,1000,10
          2015,financial,a,12,100,10,,3,,1000,17
          2016,financial,a,12,100,10,,3,,1000,11
          2015,financial,b,12,50,10,,3,,1000,0
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind
          2014-01-01,bank
          2015-01-01,bank
          2016-01-01,bank
      - {input: ref('lender_kinds'), rows: []}
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          institution,macro_segment,reference_month,scope
          b,b4,2015-12-01,financial
    expect:
      format: csv
      rows: |
        year,institution,interest_brl,administrative_brl,flags
        2014,a,12,4,
        2015,a,10,3,exchange_variation
        2016,a,10,3,
        2015,b,10,3,"exchange_variation, on_lending"

  - name: negative_expenses_are_reversals
    model: int_decomposition__booked
    description: Over half a year, a has 2 x (1 + 4 x 0.5), and b only the funding's part.
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,credit_brl,credit_income_brl,credit_funding_share,funding_expense_brl,provision_expense_brl
          2014,financial,a,6,100,10,0.5,-4,-1
          2014,financial,b,6,100,10,0.5,-4,3
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind
          2014-01-01,bank
          2015-01-01,bank
          2016-01-01,bank
      - {input: ref('stg_ifdata__lenders'), rows: []}
      - {input: ref('lender_kinds'), rows: []}
    expect:
      format: csv
      rows: |
        institution,reversals_brl,flags
        a,6,"part_year, negative_expense"
        b,4,"part_year, negative_expense"

  - name: a_small_swing_or_a_minoritys_flags_no_other_bank
    model: int_decomposition__booked
    description: >
      Bank a pays 1%, 1% at half a year's pace, and 1.4% of assets. Bank c swings in 2014, with a third of the loans.
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,credit_brl,credit_income_brl,adjusted_assets_brl,borrowing_expense_brl
          2014,financial,a,12,100,10,1000,10
          2015,financial,a,6,100,10,1000,5
          2016,financial,a,12,100,10,1000,14
          2014,financial,c,12,50,10,1000,30
          2015,financial,c,12,50,10,1000,10
          2016,financial,c,12,50,10,1000,10
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind
          2014-01-01,bank
          2015-01-01,bank
          2016-01-01,bank
      - {input: ref('stg_ifdata__lenders'), rows: []}
      - {input: ref('lender_kinds'), rows: []}
    expect:
      format: csv
      rows: |
        year,institution,flags
        2014,a,
        2015,a,part_year
        2016,a,
        2014,c,exchange_variation
        2015,c,
        2016,c,

  - name: each_bank_has_its_own_swing_and_taxes
    model: int_decomposition__booked
    description: >
      Bank a borrows at 1% of assets and cooperative b at 5%, each steadily, so neither swings. Nor does a's prudential
      scope of 2025, at 9%. The cooperative pays no CSLL.
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,credit_brl,credit_income_brl,borrowing_expense_brl,adjusted_assets_brl
          2020,financial,a,12,50,5,1,100
          2020,financial,b,12,50,5,5,100
          2025,prudential,a,12,50,5,9,100
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          reference_month,scope,institution,macro_segment
          2020-12-01,financial,a,b1
          2020-12-01,financial,b,b3
      - input: ref('lender_kinds')
        format: csv
        rows: |
          macro_segment,lender_kind
          b1,bank
          b3,cooperative
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind,csll_pct
          2020-12-01,bank,20
          2020-12-01,cooperative,0
          2025-12-01,bank,21
    expect:
      format: csv
      rows: |
        year,institution,csll_pct,flags
        2020,a,20,
        2020,b,0,
        2025,a,21,prudential_basis

  - name: a_large_hedge_and_missing_balancetes_are_flagged
    model: int_decomposition__booked
    description: >
      A hedge of 11 on an income of 100 is large, and one of 9 is not. Only a bank is expected to have a balancete.
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,credit_brl,credit_income_brl,credit_hedges_brl,lacks_balancetes
          2020,financial,a,12,500,100,-11,true
          2020,financial,b,12,500,100,9,true
          2020,financial,c,12,500,100,,false
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          reference_month,scope,institution,macro_segment
          2020-12-01,financial,a,b1
          2020-12-01,financial,b,n1
          2020-12-01,financial,c,b1
      - {input: ref('lender_kinds'), rows: []}
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind
          2020-12-01,bank
    expect:
      format: csv
      rows: |
        institution,flags
        a,"large_hedge, no_member_accounts"
        b,
        c,

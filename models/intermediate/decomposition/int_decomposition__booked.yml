models:
  - name: int_decomposition__booked
    description: |
      One row per year and bank with loans. Its `institution` may be a conglomerate.

      Ours. A bank's booked figures in the shape of an ICC's, so that the same taxes and margin follow: credit
      income for interest, the funding expense spread evenly over assets, and provisions for default. All are at a
      yearly pace.
    data_tests:
      - unique_key:
          name: int_decomposition__booked_key
          arguments:
            columns: [year, institution]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: segment
        description: '{{ doc("segment") }}'
      - name: months
        description: '{{ doc("months") }}'
      - name: mean_balance_brl
        description: '{{ doc("mean_balance_brl") }}'
      - name: interest_brl
        description: '{{ doc("interest_brl") }}'
      - name: funding_brl
        description: '{{ doc("funding_brl") }}'
      - name: iof_brl
        description: '{{ doc("iof_brl") }}'
      - name: default_cost_brl
        description: '{{ doc("default_cost_brl") }}'
      - name: administrative_brl
        description: '{{ doc("administrative_brl") }}'
      - name: fgc_brl
        description: '{{ doc("fgc_brl") }}'
      - name: jcp_brl
        description: '{{ doc("jcp_brl") }}'
      - name: margin_brl
        description: The margin on credit that PIS and Cofins fall on, R$.
      - name: pis_pct
        description: '{{ doc("pis_pct") }}'
      - name: cofins_pct
        description: '{{ doc("cofins_pct") }}'
      - name: irpj_pct
        description: '{{ doc("irpj_pct") }}'
      - name: csll_pct
        description: '{{ doc("csll_pct") }}'
      - name: jcp_irrf_pct
        description: '{{ doc("jcp_irrf_pct") }}'
      - name: is_additive
        description: '{{ doc("is_additive") }}'
      - name: funding_basis
        description: 'Where funding came from: `user`, the lender''s `own`, `selic` or `paper`.'
      - name: administrative_basis
        description: '{{ doc("administrative_basis") }}'
      - name: fgc_basis
        description: '{{ doc("fgc_basis") }}'
      - name: jcp_basis
        description: '{{ doc("jcp_basis") }}'
      - name: provision_basis
        description: '{{ doc("provision_basis") }}'
      - name: flags
        description: '{{ doc("flags") }}'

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
      - input: ref('stg_ifdata__lenders')
        rows: []
      - input: ref('lender_kinds')
        rows: []
    expect:
      format: csv
      rows: |
        institution,interest_brl,funding_brl,default_cost_brl,margin_brl
        C1,20,4,0,16

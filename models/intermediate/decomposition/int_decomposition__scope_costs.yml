models:
  - name: int_decomposition__scope_costs
    description: |
      One row per year, method and institution whose lenders have enough accounts.

      The accounts behind each ICC, at a yearly pace: one lender's, those of all lenders in it, or for the
      public methods those of every lender given. Ours: when some lenders have no accounts, the others'
      cost per real of credit stands for theirs, provided that at least half of the balance has accounts.
    data_tests:
      - unique_key:
          name: int_decomposition__scope_costs_key
          arguments:
            columns: [year, method, institution]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: account_months
        description: '{{ doc("account_months") }}'
      - name: weight_months
        description: Months over which the lenders' balances were summed.
      - name: cosif_coverage
        description: '{{ doc("cosif_coverage") }}'
      - name: pace
        description: What the lenders' flows are multiplied by, for a whole year and the whole balance.
      - name: administrative_brl
        description: Administrative cost that falls on credit, in reais a year.
      - name: jcp_brl
        description: JCP that falls on credit, in reais a year.
      - name: provision_expense_brl
        description: Net provision expense, in reais a year.
      - name: fgc_per_asset
        description: A year's FGC over adjusted assets.
      - name: administrative_basis
        description: '{{ doc("administrative_basis") }}'
      - name: fgc_basis
        description: '{{ doc("fgc_basis") }}'
      - name: jcp_basis
        description: '{{ doc("jcp_basis") }}'
      - name: provision_basis
        description: '{{ doc("provision_basis") }}'
      - name: margin_years
        description: '{{ doc("margin_years") }}'
      - name: lacks_depreciation
        description: Whether most of the credit is at lenders whose administrative cost lacks depreciation, for want
          of IF.data.
      - name: lacks_jcp
        description: Whether most of the credit is at lenders whose JCP is a statutory estimate.
      - name: lenders
        description: Number of lenders with accounts.

unit_tests:
  - name: accounts_stand_for_the_whole_balance
    model: int_decomposition__scope_costs
    description: |
      Half a year of a bank with 80% of the system: 4 x 2 / 0.8. Its own ICC takes 4 x 2. Lender b has no
      accounts.
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,institution,segment,months,mean_balance_brl
          2018,published,all,total,12,1000
          2018,contract,a,total,12,790
          2018,contract,b,total,12,100
      - input: ref('lender_costs')
        format: csv
        rows: |
          year,institution,months,credit_brl,adjusted_assets_brl,credit_administrative_brl,fgc_brl,credit_jcp_brl
          2018,a,6,800,2000,4,1,2
      - input: ref('int_icc__official_balances')
        rows: []
    expect:
      format: csv
      rows: |
        method,cosif_coverage,administrative_brl,jcp_brl,fgc_per_asset
        published,0.8,10,5,0.001
        contract,1,8,4,0.001

models:
  - name: int_decomposition__scope_costs
    description: One row per year, method and institution whose lenders have enough accounts.
    config:
      meta: {grain: [year, method, institution]}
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
    description: 'Half a year of a bank with 80% of the system: 4 x 2 / 0.8, and a tenth more for want of IF.data.'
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
      - input: ref('int_decomposition__uplift')
        format: csv
        rows: |
          year,uplift
          2018,1.1
    expect:
      format: csv
      rows: |
        administrative_brl,jcp_brl,fgc_per_asset
        11,5,0.001

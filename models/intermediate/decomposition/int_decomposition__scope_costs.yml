models:
  - name: int_decomposition__scope_costs
    description: |
      One row per year, method and institution whose lenders have enough accounts.

      The costs behind each ICC, at a yearly pace. Ours: when some lenders have no accounts, the others' cost per
      real of credit stands for theirs, provided that enough of the balance has accounts.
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
      - name: cosif_coverage
        description: '{{ doc("cosif_coverage") }}'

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

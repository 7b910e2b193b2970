models:
  - name: int_decomposition__lender_costs
    description: |
      One row per year, scope, and lender or conglomerate with assets.

      Ours. Lenders are taken to spend on credit, treasury and services in proportion to their gross margins (Estudo
      Especial 51, section VIII), over five years. Assets bear the funding expense evenly; a loss earns no share,
      and with no margin at all the share is that of assets. JCP falls on credit by assets (the paper's second
      improvement).
    data_tests:
      - unique_key:
          name: int_decomposition__lender_costs_key
          arguments:
            columns: [year, scope, institution]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: scope
        description: '`individual` for lenders one by one, or `financial` or `prudential` for conglomerates and the
          lenders in none.'
      - name: months
        description: '{{ doc("months") }}'
      - name: adjusted_assets_brl
        description: '{{ doc("adjusted_assets_brl") }}'
      - name: credit_brl
        description: '{{ doc("credit_brl") }}'
      - name: treasury_assets_brl
        description: '{{ doc("treasury_assets_brl") }}'
      - name: credit_income_brl
        description: '{{ doc("credit_income_brl") }}'
      - name: treasury_income_brl
        description: '{{ doc("treasury_income_brl") }}'
      - name: service_income_brl
        description: '{{ doc("service_income_brl") }}'
      - name: funding_expense_brl
        description: '{{ doc("funding_expense_brl") }}'
      - name: depreciation_brl
        description: Estimated depreciation, where the accounts lack it, R$.
      - name: administrative_brl
        description: '{{ doc("administrative_brl") }}'
      - name: booked_administrative_brl
        description: Administrative expense in account 8.1.7 of the balancete, which lacks depreciation, R$.
      - name: provision_expense_brl
        description: '{{ doc("provision_expense_brl") }}'
      - name: fgc_brl
        description: '{{ doc("fgc_brl") }}'
      - name: jcp_brl
        description: '{{ doc("jcp_brl") }}'
      - name: administrative_basis
        description: '{{ doc("administrative_basis") }}'
      - name: provision_basis
        description: '{{ doc("provision_basis") }}'
      - name: fgc_basis
        description: '{{ doc("fgc_basis") }}'
      - name: jcp_basis
        description: '{{ doc("jcp_basis") }}'
      - name: asset_share
        description: Credit's share of adjusted assets.
      - name: credit_share
        description: '{{ doc("credit_share") }}'
      - name: credit_administrative_brl
        description: The administrative cost that falls on credit, R$.
      - name: credit_jcp_brl
        description: The JCP that falls on credit, R$.
      - name: margin_years
        description: '{{ doc("margin_years") }}'

unit_tests:
  - name: credits_share_of_five_years_margins
    model: int_decomposition__lender_costs
    description: '2014: credit 40 - 10 against services 10; the treasury''s loss earns nothing. 2018 adds 40 of services.
      2019 no longer sees 2014. JCP falls on credit by its half of assets.'
    given:
      - input: ref('int_decomposition__lender_years')
        format: csv
        rows: |
          year,institution,adjusted_assets_brl,credit_brl,treasury_assets_brl,funding_expense_brl,credit_income_brl,treasury_income_brl,service_income_brl,administrative_brl,jcp_brl
          2014,a,100,50,50,20,40,5,10,20,10
          2018,a,100,50,50,0,0,0,40,,
          2019,a,100,50,50,0,10,0,0,,
    expect:
      format: csv
      rows: |
        year,credit_share,credit_administrative_brl,credit_jcp_brl
        2014,0.75,15,5
        2018,0.375,,
        2019,0.2,,

models:
  - name: int_decomposition__lender_years
    description: |
      One row per year, scope, and lender or conglomerate with assets.

      What each lender booked in a year. Ours, where no file has the account: FGC is its rate on insured deposits,
      and JCP is the most that the law lets a lender deduct, TJLP on equity up to half of the profit. Depreciation
      is a share of fixed assets, for the semesters that lack it. A cost that was booked negative counts as none.
      Exchange variation is left out of income and funding where IF.data shows it apart.
    data_tests:
      - unique_key:
          name: int_decomposition__lender_years_key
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
      - input: ref('int_series__statutory_rates')
        rows: []
      - input: ref('int_series__indices')
        rows: []
    expect:
      format: csv
      rows: |
        year,administrative_brl
        2019,70
        2017,60

models:
  - name: int_decomposition__costs
    description: One row per year, method, institution and segment. Amounts are at a yearly pace.
    config:
      meta: {grain: [year, method, institution, segment]}
    data_tests: [grain]
    columns:
      - {name: margin_brl, description: 'Interest less IOF and funding, in reais a year.'}
      - {name: account_months, description: Months that the accounts cover.}

unit_tests:
  - name: each_cost_has_its_own_share
    model: int_decomposition__costs
    description: 60% of 50; 0.1% of 300; 40% of 10; 0.65% and 4% of a margin of 100.
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,default_brl,deposit_funded_brl
          2018,7,300
      - input: ref('int_decomposition__shares')
        format: csv
        rows: |
          year,margin_brl,margin_share,balance_share
          2018,100,0.6,0.4
      - input: ref('int_decomposition__scope_costs')
        format: csv
        rows: |
          year,administrative_brl,fgc_per_asset,jcp_brl
          2018,50,0.001,10
      - input: ref('int_decomposition__tax_rates')
        format: csv
        rows: |
          year,pis_pct,cofins_pct
          2018,0.65,4
      - {input: ref('int_decomposition__booked'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        default_cost_brl,administrative_brl,fgc_brl,jcp_brl,pis_brl,cofins_brl
        7,30,0.3,4,0.65,4

  - name: provisions_are_the_other_default_basis
    model: int_decomposition__costs
    description: The segment has a quarter of the arrears.
    overrides:
      vars:
        decomposition_default_basis: provisions
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,segment,default_brl
          2018,pf,7
      - input: ref('int_decomposition__shares')
        format: csv
        rows: |
          year,segment,default_share
          2018,pf,0.25
      - input: ref('int_decomposition__scope_costs')
        format: csv
        rows: |
          year,provision_expense_brl
          2018,40
      - input: ref('int_decomposition__tax_rates')
        format: csv
        rows: |
          year
          2018
      - {input: ref('int_decomposition__booked'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        default_cost_brl
        10

  - name: each_shortcoming_is_flagged
    model: int_decomposition__costs
    description: A coverage of 0.9 passes for the second lender, at the chosen limit.
    overrides: {vars: {decomposition_warn_cosif_coverage: 0.85}}
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,institution,months
          2020,a,11
          2020,b,12
      - input: ref('int_decomposition__shares')
        format: csv
        rows: |
          year,institution
          2020,a
          2020,b
      - input: ref('int_decomposition__tax_rates')
        format: csv
        rows: |
          year,institution
          2020,a
          2020,b
      - input: ref('int_decomposition__scope_costs')
        format: csv
        rows: |
          year,institution,account_months,cosif_coverage,margin_years
          2020,a,6,0.8,4
          2020,b,12,0.9,5
      - {input: ref('int_decomposition__booked'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        institution,flags
        a,"part_year, part_year_accounts, missing_lenders, short_window"
        b,

  - name: a_range_of_default_cost_is_flagged
    model: int_decomposition__costs
    description: Only 2025 has two ends.
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,default_low_brl,default_high_brl
          2024,7,7
          2025,7,8
      - input: ref('int_decomposition__shares')
        format: csv
        rows: |
          year
          2024
          2025
      - input: ref('int_decomposition__scope_costs')
        format: csv
        rows: |
          year
          2024
          2025
      - input: ref('int_decomposition__tax_rates')
        format: csv
        rows: |
          year
          2024
          2025
      - {input: ref('int_decomposition__booked'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        year,flags
        2024,
        2025,write_off_rule

  - name: the_total_takes_all_provisions
    model: int_decomposition__costs
    description: It needs no share of the arrears.
    overrides: {vars: {decomposition_default_basis: provisions}}
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,segment
          2018,total
      - input: ref('int_decomposition__shares')
        format: csv
        rows: |
          year,segment
          2018,total
      - input: ref('int_decomposition__scope_costs')
        format: csv
        rows: |
          year,provision_expense_brl
          2018,40
      - input: ref('int_decomposition__tax_rates')
        format: csv
        rows: |
          year
          2018
      - {input: ref('int_decomposition__booked'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        default_cost_brl
        40

  - name: what_a_years_accounts_lack
    model: int_decomposition__costs
    description: 2020 has no accounts, and a doubtful ICC. The others' accounts lack one thing or another.
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,institution,segment,icc_flags
          2020,public,all,total,short_history
          2021,public,all,total,
          2022,public,all,total,
          2023,public,all,total,
      - input: ref('int_decomposition__shares')
        format: csv
        rows: |
          year,method,institution,segment
          2020,public,all,total
          2021,public,all,total
          2022,public,all,total
          2023,public,all,total
      - input: ref('int_decomposition__tax_rates')
        format: csv
        rows: |
          year,method,institution
          2020,public,all
          2021,public,all
          2022,public,all
          2023,public,all
      - input: ref('int_decomposition__scope_costs')
        format: csv
        rows: |
          year,method,institution,lacks_depreciation,has_net_book,lacks_jcp,non_bank_flag
          2021,public,all,true,false,false,non_banks_interpolated
          2022,public,all,false,true,false,non_banks_carried
          2023,public,all,false,false,true,no_non_banks
      - {input: ref('int_decomposition__booked'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        year,flags
        2020,"no_accounts, short_history"
        2021,"no_ifdata, non_banks_interpolated"
        2022,"non_banks_carried, net_loan_book"
        2023,"no_non_banks, estimated_jcp"

  - name: cbs_and_ibs_fall_on_the_margin_less_default
    model: int_decomposition__costs
    description: A tenth of 100 less 30 of default and half of 20 of administrative cost. Bank b's base is negative,
      and its year is past the check of the law.
    overrides:
      vars: {cbs_ibs_credit_share: 0.5}
    given:
      - input: ref('int_decomposition__booked')
        format: csv
        rows: |
          year,months,method,institution,segment,margin_brl,default_cost_brl,administrative_brl,cbs_ibs_share_pct
          2027,6,booked,a,total,100,30,20,10
          2027,12,booked,b,total,100,130,20,10
      - input: ref('int_series__law_checks')
        format: csv
        rows: |
          stale_from
          2027-09-01
      - {input: ref('int_decomposition__amounts'), rows: []}
      - {input: ref('int_decomposition__scope_costs'), rows: []}
      - {input: ref('int_decomposition__shares'), rows: []}
      - {input: ref('int_decomposition__tax_rates'), rows: []}
    expect:
      format: csv
      rows: |
        institution,cbs_ibs_brl,flags
        a,6,
        b,0,stale_law

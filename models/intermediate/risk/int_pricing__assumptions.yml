models:
  - name: int_pricing__assumptions
    description: One row per portfolio that the user prices.
    config:
      meta: {grain: [portfolio]}
    data_tests: [grain]

unit_tests:
  - name: a_book_takes_the_taxes_and_selic_of_its_date
    model: int_pricing__assumptions
    description: The user's CSLL stands; the rest is June 2021's.
    given:
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,book_date,csll_pct
          p,2021-06-30,9
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind,cofins_pct,csll_pct
          2021-06-01,bank,4,20
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2021-05-01,3.5
          selic,2022-05-01,12
      - {input: ref('int_risk__latest_months'), rows: []}
      - {input: ref('int_lenders__kinds'), rows: []}
      - {input: ref('icc_by_modality'), rows: []}
      - {input: ref('icc'), rows: []}
      - {input: ref('paper_portfolios'), rows: []}
      - {input: ref('icc_decomposition'), rows: []}
      - {input: ref('lender_costs'), rows: []}
      - {input: ref('published_decomposition'), rows: []}
    expect:
      format: csv
      rows: |
        cofins_pct,csll_pct,target_raroc_pct,funding_pct_aa,on_lending
        4,9,3.5,3.5,false

  - name: a_3040_takes_its_lenders_funding_and_taxes
    model: int_pricing__assumptions
    description: The modality has its own funding. Only the taxes that the user left open count as from memory.
    given:
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,csll_pct
          3040:a:m,9
          3040:a:all,
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2020-01-01
      - input: ref('int_lenders__kinds')
        format: csv
        rows: |
          institution,lender_kind
          a,non_bank
      - input: ref('icc_by_modality')
        format: csv
        rows: |
          reference_month,institution,method,modality_key,funding_pct_aa
          2020-01-01,a,contract,m,9
          2020-01-01,a,official,m,8
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,institution,method,segment,funding_pct_aa
          2020-01-01,a,contract,total,11
          2020-01-01,a,contract,pf,12
      - {input: ref('int_series__indices'), rows: []}
      - {input: ref('paper_portfolios'), rows: []}
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind,cofins_pct,from_memory
          2020-01-01,non_bank,4,"[cofins_pct, csll_non_bank_pct, fgc_pct_am]"
      - {input: ref('icc_decomposition'), rows: []}
      - {input: ref('lender_costs'), rows: []}
      - {input: ref('published_decomposition'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,funding_pct_aa,cofins_pct,rates_from_memory
        3040:a:m,9,4,cofins_pct
        3040:a:all,11,4,"cofins_pct, csll_non_bank_pct"

  - name: cost_comes_from_public_accounts_or_the_nation
    model: int_pricing__assumptions
    description: Lender a spent 2 on 100 in half of 2025. Lender b's accounts are too old.
    given:
      - {input: ref('icc'), rows: []}
      - {input: ref('icc_by_modality'), rows: []}
      - input: ref('icc_decomposition')
        format: csv
        rows: |
          year,method,segment,component,value_pp
          2025,public,total,administrative,2.9
          2026,public,pf,administrative,9
          2026,public,total,funding,9
      - {input: ref('int_lenders__kinds'), rows: []}
      - {input: ref('int_lenders__tax_rates'), rows: []}
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2026-11-01
          b,2026-11-01
      - {input: ref('int_series__indices'), rows: []}
      - input: ref('lender_costs')
        format: csv
        rows: |
          institution,year,months,credit_administrative_brl,credit_brl
          a,2025,6,2,100
          a,2024,12,9,100
          b,2023,12,9,100
      - {input: ref('paper_portfolios'), rows: []}
      - input: ref('published_decomposition')
        format: csv
        rows: |
          year,component,value_pp
          2024,administrative,3
          2024,default,4
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio
          3040:a:all
          3040:b:all
    expect:
      format: csv
      rows: |
        portfolio,admin_cost_pct_aa,admin_basis
        3040:a:all,4,own_accounts
        3040:b:all,2.9,national
  - name: bcbs_cost_comes_before_ours_of_its_years
    model: int_pricing__assumptions
    description: The lender booked no cost, and a modality's row is no portfolio.
    given:
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,modality
          3040:a:all,
          3040:a:all,m
      - {input: ref('int_lenders__tax_rates'), rows: []}
      - {input: ref('int_series__indices'), rows: []}
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2023-11-01
      - {input: ref('int_lenders__kinds'), rows: []}
      - {input: ref('icc_by_modality'), rows: []}
      - {input: ref('icc'), rows: []}
      - {input: ref('paper_portfolios'), rows: []}
      - input: ref('icc_decomposition')
        format: csv
        rows: |
          year,method,segment,component,value_pp
          2023,public,total,administrative,2.9
      - input: ref('lender_costs')
        format: csv
        rows: |
          institution,year,months,credit_administrative_brl,credit_brl
          a,2023,12,0,100
      - input: ref('published_decomposition')
        format: csv
        rows: |
          year,component,value_pp
          2023,default,4
          2024,administrative,3
    expect:
      format: csv
      rows: |
        admin_cost_pct_aa,admin_basis
        3,national

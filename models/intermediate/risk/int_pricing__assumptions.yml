models:
  - name: int_pricing__assumptions
    description: One row per portfolio that the user prices.
    config:
      meta: {grain: [portfolio]}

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
    expect:
      format: csv
      rows: |
        cofins_pct,csll_pct,target_raroc_pct,funding_pct_aa,on_lending
        4,9,3.5,3.5,false

models:
  - name: int_pricing__assumptions
    description: One row per priced portfolio.
    config:
      meta: {grain: [portfolio]}
    data_tests: [grain]

unit_tests:
  - name: a_book_takes_the_taxes_of_its_month_and_kind
    model: int_pricing__assumptions
    description: >
      The user's CSLL stands, and only the taxes left open count as from memory. BNDES's modality is on-lending.
    given:
      - input: ref('int_pricing__books')
        format: csv
        rows: |
          portfolio,scope,book_month,lender_kind,csll_pct
          p,all,2021-06-01,bank,9
          3040:a:finBNDES,finBNDES,2020-01-01,non_bank,9
          3040:a:all,all,2020-01-01,non_bank,
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind,cofins_pct,csll_pct,from_memory
          2021-06-01,bank,4,20,[]
          2020-01-01,bank,5,20,[]
          2021-06-01,non_bank,6,20,[]
          2020-01-01,non_bank,3,15,"[cofins_pct, csll_non_bank_pct, fgc_pct_am]"
      - input: ref('int_pricing__admin_costs')
        format: csv
        rows: |
          portfolio,admin_cost_pct_aa
          p,1
          3040:a:all,2
      - input: ref('int_pricing__rates')
        format: csv
        rows: |
          portfolio,target_raroc_pct
          p,10
          3040:a:all,12
    expect:
      format: csv
      rows: |
        portfolio,cofins_pct,csll_pct,on_lending,rates_from_memory,admin_cost_pct_aa,target_raroc_pct
        p,4,9,false,,1,10
        3040:a:finBNDES,3,9,true,cofins_pct,,
        3040:a:all,3,15,false,"cofins_pct, csll_non_bank_pct",2,12

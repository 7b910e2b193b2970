models:
  - name: int_tpb__months
    description: One row per month with a 3040.
    config:
      meta: {grain: [reference_month]}
    data_tests: [grain]
    columns:
      - {name: risk_rule, description: "`rating` (BCB's) or `stage` (ours)."}
      - {name: is_floor_indexed, description: False where IPCA is incomplete and the floor is nominal.}
      - {name: floor_brl, description: 'The portfolio that a borrower must exceed at some lender, in reais.'}

unit_tests:
  - name: the_floor_follows_ipca
    model: int_tpb__months
    description: 1% in February and in March gives 1,020.10. April has no IPCA.
    given:
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          reference_month
          2012-03-01
          2012-04-01
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          ipca,2012-01-01,99
          ipca,2012-02-01,12.682503013
          ipca,2012-03-01,12.682503013
      - input: ref('tpb_criteria')
    expect:
      format: csv
      rows: |
        reference_month,is_floor_indexed,floor_brl
        2012-03-01,true,1020.1
        2012-04-01,false,1000

  - name: criteria_that_are_ours_or_lack_an_input
    model: int_tpb__months
    description: There is no IPCA to bring the floor from January to February.
    given:
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          reference_month
          2020-01-01
          2020-02-01
      - input: ref('tpb_criteria')
        format: csv
        rows: |
          valid_from,valid_until,risk_rule,portfolio_price_month
          2020-01-01,2020-01-01,rating,2020-01-01
          2020-02-01,2020-02-01,stage,2020-01-01
      - {input: ref('int_series__indices'), rows: []}
    expect:
      format: csv
      rows: |
        reference_month,flags
        2020-01-01,
        2020-02-01,"nominal_floor, own_risk_rule"

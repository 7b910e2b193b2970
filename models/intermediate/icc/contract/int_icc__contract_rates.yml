models:
  - name: int_icc__contract_rates
    description: One row per position that counts in `contract`.
    config:
      meta: {grain: [position_id]}
    data_tests: [grain]
    columns:
      - {name: funding_source, description: 'What funds the line: the swap, savings, TJLP, TLP or foreign currency.'}

unit_tests:
  - name: the_index_is_compounded_on_the_fixed_rate
    model: int_icc__contract_rates
    description: 1.01 x 1.01 a month, funded at 1%. A loan without its index has no rate, and a card purchase costs
      nothing.
    given:
      - input: ref('int_icc__contract_positions')
        format: csv
        rows: |
          position_id,index_name,index_percent,fixed_pct_am,is_interest_free
          1,cdi,100,1,false
          2,ipca,100,1,false
          3,,,2,false
          4,,,2,true
      - input: ref('int_icc__line_funding')
        format: csv
        rows: |
          index_name,index_pct_aa,funding_pct_aa
          cdi,12.682503013,12.682503013
    expect:
      format: csv
      rows: |
        position_id,rate_pct_am,funding_pct_am
        1,2.01,1
        2,,
        3,2,
        4,0,0

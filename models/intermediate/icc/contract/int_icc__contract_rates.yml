models:
  - name: int_icc__contract_rates
    description: |
      One row per position that counts in `contract`.

      Each contract's own monthly rate: its fixed part, with its percentage of the expected index on top. Nota
      Técnica 45, section 4.6. A contract whose index is missing has no rate; it never takes the fixed part alone.
    data_tests:
      - unique_key:
          name: int_icc__contract_rates_key
          arguments:
            columns: [position_id]
    columns:
      - name: position_id
        description: '{{ doc("position_id") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: index_name
        description: '{{ doc("index_name") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: past_due_90_brl
        description: '{{ doc("past_due_90_brl") }}'
      - name: rate_pct_am
        description: '{{ doc("rate_pct_am") }}'
      - name: index_basis
        description: 'Where the index came from: `curve` (B3''s, at concession), `rate_in_force` (TJLP) or `trailing_year`
          (our fallback, the twelve months to concession). A mix shows the last of these; NULL means no index.'
      - name: funding_source
        description: '{{ doc("funding_source") }}'
      - name: funding_pct_am
        description: '{{ doc("funding_pct_am") }}'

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

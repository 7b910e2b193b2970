models:
  - name: int_icc__contract_positions
    description: |
      One row per position of int_scr3040__classified.

      Each contract's own monthly rate: its fixed part, with its percentage of the index of the month of
      concession on top. Nota Técnica 45, section 4.6. A contract whose index is missing has no rate; it
      never takes the fixed part alone.
    data_tests:
      - unique_key:
          name: int_icc__contract_positions_key
          arguments:
            columns: [position_id]
    columns:
      - name: position_id
        description: '{{ doc("position_id") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: index_name
        description: '{{ doc("index_name") }}'
      - name: has_fixed_rate
        description: '{{ doc("has_fixed_rate") }}'
      - name: is_interest_free
        description: Whether it counts at a rate of zero.
      - name: term_days
        description: '{{ doc("term_days") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: past_due_90_brl
        description: '{{ doc("past_due_90_brl") }}'
      - name: rate_pct_am
        description: '{{ doc("rate_pct_am") }}'

unit_tests:
  - name: the_index_goes_on_the_fixed_part
    model: int_icc__contract_positions
    description: |
      1% a month fixed, on a CDI of 1% a month, is 2.01%. Half of a daily 0.1% is 1.0005^21 - 1 a month.
      No TR, no rate.
    given:
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          position_id,modality_key,safra_month,index_name,index_percent,balance_brl,accrued_brl
          1,m,2020-01-01,,,100,101
          2,m,2020-01-01,cdi,100,100,101
          3,m,2020-01-01,selic,50,100,100
          4,m,2020-01-01,tr,100,100,101
          5,card,2020-01-01,,,100,110
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_interest_free
          m,false
          card,true
      - input: ref('int_icc__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          cdi,2020-01-01,12.682503013
          selic,2020-01-01,28.643404438
    expect:
      format: csv
      rows: |
        position_id,rate_pct_am
        1,1
        2,2.01
        3,1.055267
        4,
        5,0

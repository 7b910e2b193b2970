models:
  - name: int_icc__public_series
    description: One row per month and modality that has a public balance series.
    config:
      meta: {grain: [reference_month, modality_key]}
    data_tests: [grain]
    columns:
      - name: remainder_brl
        description: >
          What the cell's published balance holds beyond its modalities, in reais. It is part of Outros's balance.

unit_tests:
  - name: series_become_columns
    model: int_icc__public_series
    description: A balance of 50 less 10 million, 5% of it late; funding is 30 - 18.
    given:
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,value
          1,2020-01-01,50
          2,2020-01-01,10
          3,2020-01-01,5
          8,2020-01-01,30
          9,2020-01-01,18
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,sgs_balance_code,sgs_balance_less_code,sgs_concessions_code,sgs_arrears_code
          m,1,2,4,3
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment
          m,free_pf
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_rate_code,sgs_spread_code
          free_pf,8,9
    expect:
      format: csv
      rows: |
        balance_brl,granted_brl,funding_pct_aa,past_due_90_brl
        40000000,,12,2000000

  - name: what_a_cell_holds_beyond_its_modalities_is_outros
    model: int_icc__public_series
    description: The cell has 1,000 and its modalities 700 + 200, so Outros is 300. February adds up but for rounding.
    given:
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,sgs_balance_code
          known,1
          outros,2
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment,proxy_modality_key
          known,cell,
          outros,cell,known
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_balance_code
          cell,3
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,value
          1,2020-01-01,700
          2,2020-01-01,200
          3,2020-01-01,1000
          1,2020-02-01,7000
          2,2020-02-01,2000
          3,2020-02-01,9001
    expect:
      format: csv
      rows: |
        modality_key,balance_brl,remainder_brl
        known,700000000,
        outros,300000000,100000000
        known,7000000000,
        outros,2000000000,

  - name: the_remainder_takes_outros_arrears
    model: int_icc__public_series
    description: The modalities hold 700 - 100 + 200 of 1,000, so Outros is 400, of which 5% is late.
    given:
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,value
          1,2020-01-01,700
          2,2020-01-01,200
          3,2020-01-01,1000
          4,2020-01-01,100
          5,2020-01-01,5
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,sgs_balance_code,sgs_balance_less_code,sgs_arrears_code
          known,1,4,
          outros,2,,5
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment,proxy_modality_key
          known,cell,
          outros,cell,known
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_balance_code
          cell,3
    expect:
      format: csv
      rows: |
        modality_key,balance_brl,past_due_90_brl
        known,600000000,
        outros,400000000,20000000

  - name: each_cell_has_its_own_remainder
    model: int_icc__public_series
    description: >
      Cell pf has 10 million, of which its three modalities hold 2, 3 and 4, so its Outros gains 1. Cell pj adds up.
      February has no modality's balance.
    given:
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment,proxy_modality_key
          pf.a,pf,
          pf.b,pf,
          pf.out,pf,pf.a
          pj.out,pj,pf.a
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,sgs_balance_code
          pf.a,1
          pf.b,2
          pf.out,3
          pj.out,4
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_balance_code
          pf,10
          pj,20
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2020-01-01,1,2
          2020-01-01,2,3
          2020-01-01,3,4
          2020-01-01,4,7
          2020-01-01,10,10
          2020-01-01,20,7
          2020-02-01,10,11
    expect:
      format: csv
      rows: |
        modality_key,balance_brl,remainder_brl
        pf.a,2000000,
        pf.b,3000000,
        pf.out,5000000,1000000
        pj.out,7000000,

  - name: a_split_modality_without_its_series_stays_in_outros
    model: int_icc__public_series
    description: In January the new modality has a balance of 4 and no rate, so Outros takes it.
    given:
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2026-01-01,1,10
          2026-01-01,2,6
          2026-01-01,3,4
          2026-02-01,1,10
          2026-02-01,2,6
          2026-02-01,3,4
          2026-02-01,4,1
          2026-02-01,5,17
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,sgs_balance_code,sgs_concessions_code,sgs_rate_code,is_split_from_outros
          outros,2,,,false
          new,3,4,5,true
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment,proxy_modality_key
          outros,c,m
          new,c,
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_balance_code
          c,1
    expect:
      format: csv
      rows: |
        reference_month,modality_key,balance_brl,rate_pct_aa
        2026-01-01,outros,10000000,
        2026-02-01,outros,6000000,
        2026-02-01,new,4000000,17

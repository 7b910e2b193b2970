models:
  - name: int_icc__breaks
    description: One row per month and modality that has a break.
    config:
      meta: {grain: [reference_month, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: a_balance_that_outgrows_its_lending_is_a_break
    model: int_icc__breaks
    description: >
      In February `new` is split out of Outros, and `jumps` grows by 30 on 10 lent. `grows` lent 25 of its 30, and an
      overdraft may grow without lending.
    given:
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl,granted_brl
          2026-01-01,outros,100,5
          2026-02-01,outros,60,5
          2026-02-01,new,40,2
          2026-01-01,jumps,100,10
          2026-02-01,jumps,130,10
          2026-01-01,grows,100,10
          2026-02-01,grows,130,25
          2026-01-01,overdraft,100,10
          2026-02-01,overdraft,130,10
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment,is_revolving,proxy_modality_key
          outros,c,false,grows
          other_outros,d,false,jumps
          new,c,false,
          jumps,d,false,
          grows,c,false,
          overdraft,c,true,
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,is_dollar_line,is_split_from_outros
          outros,false,false
          new,false,true
          jumps,false,false
          grows,false,false
          overdraft,false,false
    expect:
      format: csv
      rows: |
        reference_month,modality_key
        2026-02-01,new
        2026-02-01,outros
        2026-02-01,jumps

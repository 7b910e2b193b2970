models:
  - name: int_icc__revisions
    description: One row per month, national method and segment that an earlier edition also had.
    config:
      meta: {grain: [reference_month, method, segment]}
    data_tests: [grain]

unit_tests:
  - name: the_public_icc_on_the_earlier_series
    model: int_icc__revisions
    description: >
      Half of m was lent at 2% a month, revised from nothing, so it cost nothing before. So did the segment, as `new`
      was inside m. Now it costs 1% a month.
    given:
      - input: ref('int_series__editions')
        format: csv
        rows: |
          sgs_code,reference_month,edition_month,value,revision,is_latest
          1,2026-02-01,2026-06-01,60,-40,true
          2,2026-01-01,2026-06-01,26.8241794562545,26.8241794562545,true
          2,2026-02-01,2026-04-01,9,9,false
          7,2026-02-01,2026-06-01,24,-0.2,true
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,sgs_balance_code,sgs_rate_code,is_split_from_outros
          m,1,2,false
          new,3,4,true
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment
          m,c
          new,c
      - input: ref('int_icc__rated_safras')
        format: csv
        rows: |
          reference_month,method,modality_key,safra_month,rated_weight
          2026-02-01,public,m,2026-01-01,0.5
          2026-02-01,public,m,2026-02-01,0.5
      - input: ref('int_icc__treatments')
        format: csv
        rows: |
          method,modality_key,rates_modality_key
          public,m,m
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,modality_key,balance_brl,rate_pct_am,has_inputs
          2026-02-01,public,m,60000000,1,true
          2026-02-01,public,new,40000000,1,true
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          total,m
          total,new
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_icc_code
          total,7
    expect:
      format: csv
      rows: |
        method,edition_month,revision_pp
        public,2026-06-01,12.682503
        published,2026-06-01,-0.2

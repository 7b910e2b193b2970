models:
  - name: int_icc__published_segments
    description: One row per month and segment for which BCB's ICC or spread was given.
    config:
      meta: {grain: [reference_month, segment]}
    data_tests: [grain]

unit_tests:
  - name: funding_is_the_icc_less_its_spread
    model: int_icc__published_segments
    description: 21.5 - 14.4, as in March 2018.
    given:
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_balance_code,sgs_icc_code,sgs_icc_spread_code
          total,1,2,3
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,value
          1,2018-03-01,3
          2,2018-03-01,21.5
          3,2018-03-01,14.4
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('int_icc__segment_modalities'), rows: []}
    expect:
      format: csv
      rows: |
        balance_brl,icc_pct_aa,funding_pct_aa,spread_pp
        3000000,21.5,7.1,14.4

  - name: a_segment_without_a_balance_series_sums_its_modalities
    model: int_icc__published_segments
    description: R$3 and R$4. A month without an ICC has no row.
    given:
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl
          2020-01-01,a,3
          2020-01-01,b,4
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          s,a
          s,b
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_icc_code,sgs_icc_spread_code
          s,1,2
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2020-01-01,1,20
          2020-01-01,2,12
          2020-02-01,3,1
    expect:
      format: csv
      rows: |
        balance_brl,funding_pct_aa
        7,8

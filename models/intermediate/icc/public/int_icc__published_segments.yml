models:
  - name: int_icc__published_segments
    description: One row per month and segment for which BCB's ICC or spread was given.
    config:
      meta: {grain: [reference_month, segment]}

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

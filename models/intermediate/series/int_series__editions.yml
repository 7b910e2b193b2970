models:
  - name: int_series__editions
    description: One row per credit series, month and edition.
    config:
      meta: {grain: [sgs_code, reference_month, edition_month]}
    data_tests: [grain]
    columns:
      - name: revision
        description: The value less that of the edition before, in the unit of the series. NULL in the first.

unit_tests:
  - name: a_revision_is_more_than_rounding
    model: int_series__editions
    description: >
      17.9 is 17.93 rounded. Of two files that end in April, the more precise counts. Series 9 is not about credit.
    given:
      - input: ref('segments')
        format: csv
        rows: |
          sgs_icc_code
          1
      - input: ref('modality_series')
        format: csv
        rows: |
          sgs_rate_code
          2
      - input: ref('stg_sgs__observations')
        format: csv
        rows: |
          sgs_code,observed_on,value,resolution,reaches
          1,2020-08-01,17.93,0.01,2020-08-01
          1,2020-08-01,17.9,0.1,2026-02-01
          1,2020-08-01,17.7,0.1,2026-04-01
          1,2020-08-01,17.72,0.01,2026-04-01
          1,2020-09-01,17,0.1,2026-04-01
          2,2020-08-01,30,0.1,2026-02-01
          9,2020-08-01,1,0.1,2026-04-01
    expect:
      format: csv
      rows: |
        sgs_code,value,edition_month,earlier_edition_month,revision,is_latest
        1,17.93,2020-08-01,,,false
        1,17.9,2026-02-01,2020-08-01,0,false
        1,17.72,2026-04-01,2026-02-01,-0.18,true
        1,17,2026-04-01,,,true
        2,30,2026-02-01,,,true

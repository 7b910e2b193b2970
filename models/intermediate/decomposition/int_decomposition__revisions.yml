models:
  - name: int_decomposition__revisions
    description: One row per year, national method and segment that an earlier edition had whole.
    config:
      meta: {grain: [year, method, segment]}
    data_tests: [grain]

unit_tests:
  - name: a_years_figures_on_the_earlier_series
    model: int_decomposition__revisions
    description: >
      Arrears were 3% and are now 4.5%, over 270 days. The ICC was nothing, and is 1% a month. The earlier edition lacks
      February 2026.
    given:
      - input: ref('int_decomposition__months')
        format: csv
        rows: |
          reference_month,method,segment,balance_brl,icc_pct_aa,arrears_share
          2025-12-01,published,total,100,12.682503013197,0.045
          2026-01-01,published,total,100,20,0.05
          2026-02-01,published,total,100,20,0.05
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_arrears_code
          total,1
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,year,days_in_arrears
          2025-12-01,2025,270
          2026-01-01,2026,270
          2026-02-01,2026,270
      - input: ref('int_icc__revisions')
        format: csv
        rows: |
          reference_month,method,segment,revision_pp
          2025-12-01,published,total,12.682503013197
      - input: ref('int_series__editions')
        format: csv
        rows: |
          sgs_code,reference_month,revision,is_latest
          1,2025-12-01,1.5,true
          1,2025-12-01,9,false
          1,2026-01-01,1,true
          1,2026-02-01,,true
    expect:
      format: csv
      rows: |
        year,adjusted_icc_pp,default_pp
        2025,12,2

models:
  - name: int_audit__revisions
    description: One row per figure, method, segment and period.
    config:
      meta: {grain: [figure, method, segment, year, reference_month], nullable: [reference_month]}
    data_tests: [grain]

unit_tests:
  - name: only_large_revisions_with_what_they_were
    model: int_audit__revisions
    description: Default cost is 4.5 after a rise of 0.2. A tenth of a point is too little.
    given:
      - input: ref('int_icc__revisions')
        format: csv
        rows: |
          reference_month,method,segment,revision_pp
          2026-01-01,published,total,-0.3
          2026-02-01,published,total,0.1
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,icc_pct_aa
          2026-01-01,published,total,24
          2026-02-01,published,total,25
      - input: ref('int_decomposition__revisions')
        format: csv
        rows: |
          year,method,segment,adjusted_icc_pp,default_pp
          2025,published,total,0.05,0.2
      - input: ref('icc_decomposition')
        format: csv
        rows: |
          year,method,segment,component,value_pp,adjusted_icc_pct_aa
          2025,published,total,default,4.5,21
          2025,published,total,margin,2,21
    expect:
      format: csv
      rows: |
        figure,year,earlier_pp,value_pp
        icc,2026,24.3,24
        default,2025,4.3,4.5

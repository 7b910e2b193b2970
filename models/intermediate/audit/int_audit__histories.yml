models:
  - name: int_audit__histories
    description: One row per figure that rests on the `public` ICC.
    config:
      meta:
        grain: [mart, measure, reference_month, year, method, institution, subject]
        nullable: [reference_month, year, method, institution, subject]
    data_tests: [grain]
    columns:
      - name: subject
        description: 'What else identifies the figure: its segment, with the component in a decomposition.'
      - {name: measure, description: Always `history_share`.}

unit_tests:
  - name: a_short_history_reaches_all_that_rests_on_it
    model: int_audit__histories
    description: A well covered segment takes the total's share. BCB's own funding does not rest on it.
    given:
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,icc_pct_aa,rate_coverage
          2020-01-01,public,total,20,0.4
          2020-01-01,public,free_pj,15,0.9
          2020-02-01,public,total,20,0.5
          2020-02-01,contract,total,20,0.1
      - input: ref('icc_decomposition')
        format: csv
        rows: |
          year,method,segment,component,basis
          2020,published,total,funding,published
          2020,published,pf,funding,public
      - input: ref('icc_projection')
        rows: [{origin_month: 2020-02-01}]
      - input: ref('bank_benchmark')
        rows: [{reference_month: 2020-01-01}]
    expect:
      format: csv
      rows: |
        mart,subject,figure
        icc,total,0.4
        icc,free_pj,0.4
        icc,total,0.5
        icc_decomposition,"pf, funding",0.4
        icc_projection,,0.5
        bank_benchmark,,0.4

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
    description: BCB's own funding does not rest on it.
    given:
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,icc_pct_aa,rate_coverage
          2020-01-01,public,total,20,0.4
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
        icc_decomposition,"pf, funding",0.4
        icc_projection,,0.5
        bank_benchmark,,0.4

  - name: each_year_takes_its_own_coverage
    model: int_audit__histories
    description: >
      The coverage was 0.5 in 2020 and 0.9 in 2021. It reaches each method and lender whose funding is `public`'s.
    given:
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,rate_coverage
          2020-12-01,public,total,0.5
          2021-12-01,public,total,0.9
      - input: ref('icc_decomposition')
        format: csv
        rows: |
          year,method,institution,segment,component,basis
          2020,public,all,total,funding,public
          2021,public,all,total,funding,public
          2021,published,all,total,funding,public
          2021,published,a,total,funding,public
      - {input: ref('icc_projection'), rows: []}
      - {input: ref('bank_benchmark'), rows: []}
    expect:
      format: csv
      rows: |
        year,method,institution,figure
        2020,public,all,0.5
        2021,public,all,0.9
        2021,published,all,0.9
        2021,published,a,0.9

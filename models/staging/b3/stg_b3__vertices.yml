models:
  - name: stg_b3__vertices
    description: One row per vertex of DI x Pré, dollar x Pré and Libor in each file.
    config:
      meta: {grain: [document_id, curve_date, curve_code, calendar_days]}
    data_tests: [grain]
    columns:
      - {name: document_id, description: Identifies a landed document by its content.}
      - name: curve_code
        description: "B3's code: `PRE` (DI x Pré), `DP` (dollar x Pré) or `LIB` (Libor), among others."
      - {name: b3_business_days, description: 'Business days to the vertex, as B3 counts them.'}
      - {name: is_current, description: False where another file gives the same day's curve.}

unit_tests:
  - name: one_file_gives_a_days_curve
    model: stg_b3__vertices
    description: TaxaSwap wins over the web CSV, and APR is not DI x Pré.
    given:
      - input: source('landed', 'b3__vertices')
        format: csv
        rows: |
          document_id,curve_date,curve_code,calendar_days
          web,2020-01-02,PRE,1
          txt,2020-01-02,PRE,1
          txt,2020-01-02,APR,1
      - input: ref('raw_b3__files')
        format: csv
        rows: |
          document_id,layout,is_duplicate
          web,web_csv,false
          txt,taxa_swap,false
    expect:
      format: csv
      rows: |
        document_id,is_current
        web,false
        txt,true

  - name: each_curve_and_day_has_its_own_best_file
    model: stg_b3__vertices
    description: >
      File a has more vertices in all, but b has more of PRE on the 2nd, and is taken for that curve and day alone.
    given:
      - input: ref('raw_b3__files')
        format: csv
        rows: |
          document_id,is_duplicate,layout
          a,false,taxaswap
          b,false,taxaswap
      - input: source('landed', 'b3__vertices')
        format: csv
        rows: |
          document_id,file_name,line,curve_date,curve_code,calendar_days
          a,a,1,2020-01-02,PRE,30
          a,a,2,2020-01-02,DIC,30
          a,a,3,2020-01-03,PRE,30
          b,b,1,2020-01-02,PRE,30
          b,b,2,2020-01-02,PRE,60
    expect:
      format: csv
      rows: |
        file_name,line,is_current
        a,1,false
        a,2,true
        a,3,true
        b,1,true
        b,2,true

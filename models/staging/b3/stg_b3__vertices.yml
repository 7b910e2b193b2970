models:
  - name: stg_b3__vertices
    description: |
      One row per vertex of DI x Pré, dollar x Pré and Libor in each file.

      The curves that we use. One file gives each day's curve whole: TaxaSwap before the web CSV, which has fewer
      decimals, then the one with more vertices.
    data_tests:
      - unique_key:
          name: stg_b3__vertices_key
          arguments:
            columns: [document_id, curve_date, curve_code, calendar_days]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: curve_date
        description: '{{ doc("curve_date") }}'
      - name: curve_code
        description: '{{ doc("curve_code") }}'
      - name: calendar_days
        description: '{{ doc("calendar_days") }}'
      - name: b3_business_days
        description: '{{ doc("b3_business_days") }}'
      - name: rate_pct_aa
        description: '{{ doc("rate_pct_aa") }}'
      - name: is_current
        description: False where another file gives the same day's curve.

unit_tests:
  - name: one_file_gives_a_days_curve
    model: stg_b3__vertices
    description: TaxaSwap wins over the web CSV, and APR is not DI x Pré.
    given:
      - input: ref('raw_b3__vertices')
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

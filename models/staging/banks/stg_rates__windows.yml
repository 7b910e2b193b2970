models:
  - name: stg_rates__windows
    description: One row per lender, modality, credit line and window.
    config:
      meta: {grain: [starts_on, ends_on, segment_code, rate_code, unknown_modality, institution],
        nullable: [rate_code, unknown_modality]}
    data_tests: [grain]
    columns:
      - {name: starts_on, description: First day of the window.}
      - {name: ends_on, description: Last day of the window.}
      - {name: segment_code, description: 1 for people and 2 for companies.}
      - {name: rate_code, description: "The service's code: a modality, and three digits for the credit line."}
      - {name: leaves_out_index, description: Whether the rate leaves out an index or the exchange rate.}

unit_tests:
  - name: a_code_is_a_modality_and_a_line
    model: stg_rates__windows
    description: The second file repeats the window.
    given:
      - {input: ref('raw_rates__files'), rows: []}
      - input: source('landed', 'rates__rows')
        format: csv
        rows: |
          file_name,segment_code,rate_code,rate_pct_aa
          a,1,221101,20
          b,1,221101,21
      - input: ref('rate_modalities')
        format: csv
        rows: |
          segment_code,modality_code,modality_key
          1,221,m
      - input: ref('rate_lines')
        format: csv
        rows: |
          line_code,credit_line
          101,pre
    expect:
      format: csv
      rows: |
        modality_key,credit_line,rate_pct_aa
        m,pre,20

  - name: a_name_stands_for_its_code
    model: stg_rates__windows
    description: The named row repeats the coded one. The other name is unknown.
    given:
      - input: ref('rate_lines')
        format: csv
        rows: |
          line_code,words
          101,pre
      - input: ref('rate_modalities')
        format: csv
        rows: |
          segment_code,modality_code,words
          1,221,um
      - {input: ref('raw_rates__files'), rows: []}
      - input: source('landed', 'rates__rows')
        format: csv
        rows: |
          file_name,segment_code,rate_code,modality,modality_words,rate_pct_aa
          a,1,221101,,,20
          b,1,,Um - Pré,umpre,21
          b,1,,Pix,pix,22
    expect:
      format: csv
      rows: |
        rate_code,unknown_modality,rate_pct_aa
        221101,,20
        ,Pix,22

  - name: only_the_same_window_counts_once
    model: stg_rates__windows
    description: >
      Line 2 repeats line 1. Each later line differs in one thing: its start, end, segment or code, or an unknown name.
      People and companies have a modality of the same code and name.
    given:
      - input: ref('rate_modalities')
        format: csv
        rows: |
          segment_code,modality_code,words,modality_key
          1,401,veiculos,pf.cars
          2,401,veiculos,pj.cars
      - input: ref('rate_lines')
        format: csv
        rows: |
          line_code,words,credit_line
          101,pre,pre
          204,pos,flu
      - input: source('landed', 'rates__rows')
        format: csv
        rows: |
          file_name,position,line,institution,starts_on,ends_on,segment_code,rate_code,modality,modality_words
          f,1,1,a,2025-05-05,2025-05-09,1,401101,,
          f,2,2,a,2025-05-05,2025-05-09,1,401101,,
          f,3,3,a,2025-05-06,2025-05-09,1,401101,,
          f,4,4,a,2025-05-05,2025-05-12,1,401101,,
          f,5,5,a,2025-05-05,2025-05-09,2,401101,,
          f,6,6,a,2025-05-05,2025-05-09,1,401204,,
          f,7,7,a,2025-05-05,2025-05-09,1,,Boats,boats
          f,8,8,a,2025-05-05,2025-05-09,1,,Planes,planes
          f,9,9,a,2025-05-05,2025-05-09,3,,Veículos,veiculospre
      - {input: ref('raw_rates__files'), rows: []}
    expect:
      format: csv
      rows: |
        line,modality_key,credit_line,unknown_modality
        1,pf.cars,pre,
        3,pf.cars,pre,
        4,pf.cars,pre,
        5,pj.cars,pre,
        6,pf.cars,flu,
        7,,,Boats
        8,,,Planes
        9,,,Veículos

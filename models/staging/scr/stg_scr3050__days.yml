models:
  - name: stg_scr3050__days
    description: One row per day of each distinct 3050 file.
    config:
      meta: {grain: [document_id, reference_date]}
    data_tests: [grain]
    columns:
      - {name: has_monthly, description: Whether a `mensal` block was filed.}

unit_tests:
  - name: a_replacement_takes_the_whole_week
    model: stg_scr3050__days
    description: The original's Thursday goes too, although the replacement has only Friday.
    given:
      - input: ref('raw_scr3050__files')
        format: csv
        rows: |
          document_id,institution,reference_date,remessa,is_duplicate
          original,1,2020-01-10,1,false
          replacement,1,2020-01-10,2,false
      - input: source('landed', 'scr3050__days')
        format: csv
        rows: |
          document_id,reference_date
          original,2020-01-09
          original,2020-01-10
          replacement,2020-01-10
    expect:
      format: csv
      rows: |
        document_id,reference_date,is_current
        original,2020-01-09,false
        original,2020-01-10,false
        replacement,2020-01-10,true

  - name: a_copy_adds_no_days
    model: stg_scr3050__days
    description: One file is there twice.
    given:
      - input: ref('raw_scr3050__files')
        format: csv
        rows: |
          document_id,file_name,remessa,is_duplicate
          d,a,1,false
          d,b,1,true
      - input: source('landed', 'scr3050__days')
        format: csv
        rows: |
          document_id
          d
    expect:
      format: csv
      rows: |
        file_name,is_current
        a,true

  - name: a_replacement_is_of_one_lender_and_week
    model: stg_scr3050__days
    description: Lender a replaced its first week. Its second, and b's first, stand.
    given:
      - input: ref('raw_scr3050__files')
        format: csv
        rows: |
          document_id,institution,reference_date,remessa,is_duplicate
          d,a,2020-01-10,2,false
          e,a,2020-01-17,1,false
          f,b,2020-01-10,1,false
      - input: source('landed', 'scr3050__days')
        format: csv
        rows: |
          document_id,reference_date
          d,2020-01-10
          e,2020-01-17
          f,2020-01-10
    expect:
      format: csv
      rows: |
        document_id,is_current
        d,true
        e,true
        f,true

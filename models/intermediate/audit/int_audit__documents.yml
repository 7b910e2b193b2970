models:
  - name: int_audit__documents
    description: 'One row per document: a file, or a file inside an archive.'
    config:
      meta: {grain: [source, file_name, content_hash]}
    data_tests: [grain]

unit_tests:
  - name: what_became_of_each_document
    model: int_audit__documents
    description: A 3050 stands while any of its days does.
    given:
      - input: ref('stg_inputs__documents')
        format: csv
        rows: |
          document_id,is_duplicate,row_count
          a,true,1
          b,false,1
          c,false,1
          d,false,0
          e,false,1
          f,false,1
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id,is_current
          b,false
          e,true
      - input: ref('stg_scr3050__days')
        format: csv
        rows: |
          document_id,is_current
          c,false
          f,false
          f,true
    expect:
      format: csv
      rows: |
        document_id,status
        a,duplicate
        b,superseded
        c,superseded
        d,empty
        e,read
        f,read

models:
  - name: stg_scr3040__filings
    description: One row per distinct 3040 file.
    config:
      meta: {grain: [document_id]}
    data_tests: [grain]
    columns:
      - {name: is_current, description: False once a later submission replaces it.}

unit_tests:
  - name: a_resubmission_replaces_every_part
    model: stg_scr3040__filings
    description: Remessa 2 comes in one part and replaces both parts of remessa 1.
    given:
      - input: ref('raw_scr3040__files')
        format: csv
        rows: |
          document_id,institution,reference_date,remessa,part,is_duplicate
          a,1,2020-01-01,1,1,false
          b,1,2020-01-01,1,2,false
          c,1,2020-01-01,2,1,false
          c,1,2020-01-01,2,1,true
          d,1,2020-02-01,1,1,false
    expect:
      format: csv
      rows: |
        document_id,is_current
        a,false
        b,false
        c,true
        d,true

  - name: a_remessa_replaces_only_its_own_lenders
    model: stg_scr3040__filings
    description: Lender a's second remessa leaves b's first in force.
    given:
      - input: ref('raw_scr3040__files')
        format: csv
        rows: |
          document_id,institution,reference_date,remessa,is_duplicate
          d,a,2020-01-01,2,false
          e,b,2020-01-01,1,false
    expect:
      format: csv
      rows: |
        document_id,is_current
        d,true
        e,true

models:
  - name: int_risk__unmatched_ratings
    description: One row per file of ratings/ with rows that matched nothing.
    config:
      meta: {grain: [file_name]}
    data_tests: [grain]

unit_tests:
  - name: a_row_matches_under_any_of_its_keys
    model: int_risk__unmatched_ratings
    description: Lines 4 and 5 name another contract and an earlier month.
    given:
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2025-02-01
      - input: ref('stg_ratings__rows')
        format: csv
        rows: |
          file_name,line,ipoc,borrower_id,contract_id
          f,2,i,,
          f,3,,0b,
          f,3,,b,
          f,4,,b,x
          f,4,,0b,x
          f,5,,old,
          f,6,,b,c
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          institution,reference_month,ipoc,borrower_id,contract_id
          a,2025-02-01,i,b,c
          a,2025-01-01,,old,
    expect:
      format: csv
      rows: |
        file_name,line,unmatched
        f,4,2

  - name: a_borrowers_row_needs_that_borrower
    model: int_risk__unmatched_ratings
    description: Line 3 names a stranger.
    given:
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2025-02-01
      - input: ref('stg_ratings__rows')
        format: csv
        rows: |
          file_name,line,borrower_id
          f,2,b
          f,3,x
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          institution,reference_month,borrower_id
          a,2025-02-01,b
    expect:
      format: csv
      rows: |
        line,unmatched
        3,1

  - name: a_loan_of_an_earlier_filing_is_no_match
    model: int_risk__unmatched_ratings
    description: Lender a last filed in February. Its loan of January is gone, though that is b's latest month.
    given:
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2020-02-01
          b,2020-01-01
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          institution,reference_month,ipoc
          a,2020-01-01,i
      - input: ref('stg_ratings__rows')
        format: csv
        rows: |
          file_name,line,ipoc
          f,2,i
    expect:
      format: csv
      rows: |
        file_name,line,unmatched
        f,2,1

  - name: a_dated_row_needs_a_filing_from_its_month_on
    model: int_risk__unmatched_ratings
    description: >
      The loan was last filed in January, so the row from February names nothing.
    given:
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2020-02-01
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          institution,reference_month,ipoc
          a,2020-01-01,i
      - input: ref('stg_ratings__rows')
        format: csv
        rows: |
          file_name,line,ipoc,month
          f,2,i,2019-12-01
          f,3,i,2020-02-01
    expect:
      format: csv
      rows: |
        line,unmatched
        3,1

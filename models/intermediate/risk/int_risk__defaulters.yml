models:
  - name: int_risk__defaulters
    description: One row per month, lender and borrower in default. It holds borrowers' identifiers.
    config:
      meta:
        grain: [reference_month, institution, borrower_id]
        checked_in_a_build: reference_month = (select max(reference_month) from staging.stg_scr3040__filings)
    data_tests: [grain]

unit_tests:
  - name: late_problem_or_written_off
    model: int_risk__defaulters
    description: An aggregate is no borrower.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          borrower_id,is_aggregate,past_due_90_brl,is_problem_asset,is_written_off,stage
          a,false,0.5,false,false,
          b,false,0,true,false,
          c,false,0,false,true,
          d,false,0,false,false,2
          e,true,5,false,false,
          f,false,0,false,false,3
    expect:
      format: csv
      rows: |
        borrower_id
        a
        b
        c
        f

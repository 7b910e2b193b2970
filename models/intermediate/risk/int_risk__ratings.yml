models:
  - name: int_risk__ratings
    description: One row per filed month and loan or borrower of ratings/. It holds identifiers.
    config:
      meta:
        grain: [reference_month, takes_undated_ratings, ipoc, borrower_id, contract_id]
        nullable: [ipoc, borrower_id, contract_id]
    data_tests: [grain]

unit_tests:
  - name: a_rating_holds_from_its_month_on
    model: int_risk__ratings
    description: >
      Loan i is A from February and B from April, and loan j's undated row overrules its dated one in April alone.
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          reference_month,takes_undated_ratings
          2025-01-01,false
          2025-02-01,false
          2025-03-01,false
          2025-04-01,true
      - input: ref('stg_ratings__rows')
        format: csv
        rows: |
          ipoc,month,rating
          i,2025-02-01,A
          i,2025-04-01,B
          i,2025-05-01,C
          j,2025-03-01,D
          j,,E
    expect:
      format: csv
      rows: |
        reference_month,ipoc,rating,is_undated
        2025-02-01,i,A,false
        2025-03-01,i,A,false
        2025-04-01,i,B,false
        2025-03-01,j,D,false
        2025-04-01,j,E,true

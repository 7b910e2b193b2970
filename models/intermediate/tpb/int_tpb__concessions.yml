models:
  - name: int_tpb__concessions
    description: >
      One row per concession that is still a candidate, and one per 3040 file and criterion for those removed. It holds
      borrowers' identifiers.
    config:
      meta: {grain: [document_id, removed_by, position], nullable: [removed_by, position]}
    data_tests: [grain]

unit_tests:
  - name: the_borrower_is_large_and_low_risk
    model: int_tpb__concessions
    description: |
      A cent over 90% passes, and exactly 90% does not. Five loans that were removed before keep their criterion.
    given:
      - input: ref('int_tpb__candidates')
        format: csv
        rows: |
          reference_month,position,borrower_id,removed_by,operations,granted_brl
          2018-03-01,1,prime,,1,100
          2018-03-01,2,ninety,,1,200
          2018-03-01,3,medium,,1,300
          2018-03-01,4,unknown,,1,400
          2018-03-01,,,term,5,500
      - input: ref('int_tpb__borrowers')
        format: csv
        rows: |
          reference_month,borrower_id,client_size,balance_brl,low_risk_brl
          2018-03-01,prime,4,1000,900.01
          2018-03-01,medium,3,1000,1000
          2018-03-01,ninety,4,1000.1,900.09
      - input: ref('tpb_criteria')
    expect:
      format: csv
      rows: |
        removed_by,position,operations,granted_brl
        ,1,1,100
        risk,,1,200
        size,,2,700
        term,,5,500

  - name: removed_loans_keep_their_file
    model: int_tpb__concessions
    description: Two parts of one filing each had a loan removed for its term.
    given:
      - input: ref('tpb_criteria')
      - input: ref('int_tpb__candidates')
        format: csv
        rows: |
          reference_month,document_id,removed_by,operations,granted_brl
          2020-01-01,d,term,1,1
          2020-01-01,e,term,1,2
      - {input: ref('int_tpb__borrowers'), rows: []}
    expect:
      format: csv
      rows: |
        document_id,granted_brl
        d,1
        e,2

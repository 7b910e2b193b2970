models:
  - name: int_scr3040__vanished
    description: One row per 3040 file with loans that vanish in the next month.
    config:
      meta: {grain: [document_id]}
    data_tests: [grain]

unit_tests:
  - name: a_loan_that_leaves_without_an_exit_is_found
    model: int_scr3040__vanished
    description: Contract 1 stays and 2 has its exit. Contract 3 vanishes. February has no later month to be checked
      against.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          document_id,reference_month,institution,borrower_id,contract_id,balance_brl
          jan,2020-01-01,x,a,1,1
          jan,2020-01-01,x,a,2,20
          jan,2020-01-01,x,a,3,300
          feb,2020-02-01,x,a,1,1
          feb,2020-02-01,x,a,2,0
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          institution,reference_month
          x,2020-01-01
          x,2020-02-01
    expect:
      format: csv
      rows: |
        document_id,operations,balance_brl
        jan,1,300

  - name: centavos_that_vanish_count
    model: int_scr3040__vanished
    description: A balance of any size is followed.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,institution,borrower_id,contract_id,balance_brl
          2020-01-01,x,a,1,0.5
          2020-01-01,x,a,2,0
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          institution,reference_month
          x,2020-02-01
    expect:
      format: csv
      rows: |
        operations,balance_brl
        1,0.5

  - name: another_borrowers_contract_of_that_number_is_not_it
    model: int_scr3040__vanished
    description: Contract numbers repeat between borrowers.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,institution,borrower_id,contract_id,balance_brl
          2020-01-01,x,a,1,5
          2020-02-01,x,b,1,5
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          institution,reference_month
          x,2020-02-01
    expect:
      format: csv
      rows: |
        operations,balance_brl
        1,5

  - name: a_loan_at_another_lender_has_still_vanished
    model: int_scr3040__vanished
    description: >
      Lender a's two loans, in two files, are gone in February. Lender b has one of the same borrower and contract.
    given:
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          institution,reference_month
          a,2020-02-01
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          institution,reference_month,document_id,borrower_id,contract_id,balance_brl
          a,2020-01-01,d,x,c,1
          a,2020-01-01,e,y,c,2
          b,2020-02-01,f,x,c,1
    expect:
      format: csv
      rows: |
        document_id,balance_brl
        d,1
        e,2

models:
  - name: int_scr3040__vanished
    description: |
      One row per 3040 file with loans that vanish in the next month.

      A loan leaves the register by being filed once more, with an exit and no balance. These had a balance in one
      month and are simply absent from the lender's next.
    data_tests:
      - unique_key:
          name: int_scr3040__vanished_key
          arguments:
            columns: [document_id]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: operations
        description: '{{ doc("operations") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'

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

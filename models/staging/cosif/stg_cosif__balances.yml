models:
  - name: stg_cosif__balances
    description: |
      One row per account of each balancete in each file.

      Expenses and provisions are negative, as in the public files. A lender's XML is unsigned, so they
      are negated.
    data_tests:
      - unique_key:
          name: stg_cosif__balances_key
          arguments:
            columns: [document_id, reference_month, cosif_document, entity, agency, account, line]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: cosif_document
        description: '{{ doc("cosif_document") }}'
      - name: entity
        description: '{{ doc("entity") }}'
      - name: agency
        description: Branch abroad, in document 4020; otherwise empty.
      - name: name
        description: '{{ doc("name") }}'
      - name: taxonomy
        description: '{{ doc("taxonomy") }}'
      - name: account
        description: '{{ doc("account") }}'
      - name: balance_brl
        description: The account's balance, in reais; in the currency of the time before July 1994.

unit_tests:
  - name: unsigned_expenses_become_negative
    model: stg_cosif__balances
    description: Income keeps its sign, and so does a signed file's positive expense.
    given:
      - input: ref('raw_cosif__balances')
        format: csv
        rows: |
          account,balance_brl,is_signed
          71100001,10,false
          81700006,4,false
          16900008,2,false
          89400009,1,true
      - input: ref('cosif_debit_accounts')
    expect:
      format: csv
      rows: |
        account,balance_brl
        71100001,10
        81700006,-4
        16900008,-2
        89400009,1

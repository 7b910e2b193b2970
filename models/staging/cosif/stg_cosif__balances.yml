models:
  - name: stg_cosif__balances
    description: One row per account of each balancete in each file.
    config:
      meta: {grain: [document_id, reference_month, cosif_document, entity, agency, account, line]}
    data_tests:
      - grain: {config: {enabled: true}}
    columns:
      - name: cosif_document
        description: "BCB's document number: 4010 is a lender's balancete, 4040 and 4060 a conglomerate's."
      - {name: entity, description: "The lender's CNPJ root, or an older conglomerate's code."}
      - {name: agency, description: 'Branch abroad, in document 4020; otherwise empty.'}
      - {name: taxonomy, description: BCB's kind of institution.}
      - {name: account, description: 'Cosif account, with its check digit: eight digits to 2024, ten from 2025.'}
      - name: balance_brl
        description: The account's balance, in reais; in the currency of the time before July 1994.

unit_tests:
  - name: unsigned_expenses_become_negative
    model: stg_cosif__balances
    description: Income keeps its sign, and so does a signed file's positive expense.
    given:
      - input: ref('raw_cosif__files')
        format: csv
        rows: |
          document_id,remessa
          f,2
      - input: source('landed', 'cosif__balances')
        format: csv
        rows: |
          document_id,account,balance_brl,is_signed
          f,71100001,10,false
          f,81700006,4,false
          f,16900008,2,false
          g,89400009,1,true
      - input: ref('cosif_debit_accounts')
    expect:
      format: csv
      rows: |
        account,balance_brl,remessa
        71100001,10,2
        81700006,-4,2
        16900008,-2,2
        89400009,1,

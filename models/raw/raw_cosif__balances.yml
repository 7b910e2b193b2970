models:
  - name: raw_cosif__balances
    description: One row per account of a balancete.
    data_tests:
      - unique_key:
          name: raw_cosif__balances_key
          arguments:
            columns: [document_id, sheet, line, account]
            nullable: [sheet]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: sheet
        description: '{{ doc("sheet") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: reference_date
        description: '{{ doc("reference_date") }}'
      - name: cosif_document
        description: '{{ doc("cosif_document") }}'
      - name: entity
        description: '{{ doc("entity") }}'
      - name: agency
        description: Branch abroad, in document 4020.
      - name: name
        description: '{{ doc("name") }}'
      - name: taxonomy
        description: '{{ doc("taxonomy") }}'
      - name: account
        description: '{{ doc("account") }}'
      - name: balance_brl
        description: The account's balance as written, in the currency of the time.
      - name: is_signed
        description: False for a filed XML without any minus sign.

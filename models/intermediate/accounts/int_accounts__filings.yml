models:
  - name: int_accounts__filings
    description: |
      One row per balancete: a file, month, document, entity and branch.

      Every balancete, with its balance identity: groups 1 to 3 equal groups 4 to 9. Only a 4010 that
      balances is used, never a conglomerate. Of several for one lender and month: a replacement, then the
      most detailed, then the first.
    data_tests:
      - unique_key:
          name: int_accounts__filings_key
          arguments:
            columns: [document_id, reference_month, cosif_document, entity, agency]
    columns:
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: cosif_document
        description: '{{ doc("cosif_document") }}'
      - name: entity
        description: '{{ doc("entity") }}'
      - name: agency
        description: Branch abroad, in document 4020; otherwise empty.
      - name: line
        description: Its first line.
      - name: name
        description: '{{ doc("name") }}'
      - name: taxonomy
        description: '{{ doc("taxonomy") }}'
      - name: accounts
        description: '{{ doc("accounts") }}'
      - name: chart
        description: '{{ doc("chart") }}'
      - name: depth
        description: '{{ doc("depth") }}'
      - name: total_assets_brl
        description: '{{ doc("total_assets_brl") }}'
      - name: identity_gap_brl
        description: '{{ doc("identity_gap_brl") }}'
      - name: remessa
        description: '{{ doc("remessa") }}'
      - name: outcome
        description: '{{ doc("outcome") }}'

unit_tests:
  - name: only_a_balanced_4010_is_used
    model: int_accounts__filings
    description: 'a balances: 100 = 90 + 30 - 20. b is 2 short. c is a conglomerate.'
    given:
      - input: ref('stg_cosif__balances')
        format: csv
        rows: |
          document_id,reference_month,cosif_document,entity,account,balance_brl
          f,2018-06-01,4010,a,10000007,100
          f,2018-06-01,4010,a,16100004,70
          f,2018-06-01,4010,a,39999993,100
          f,2018-06-01,4010,a,40000008,90
          f,2018-06-01,4010,a,70000009,30
          f,2018-06-01,4010,a,80000006,-20
          f,2018-06-01,4010,b,10000007,100
          f,2018-06-01,4010,b,40000008,98
          f,2018-06-01,4040,c,10000007,0
      - input: ref('stg_cosif__files')
        format: csv
        rows: |
          document_id
          f
    expect:
      format: csv
      rows: |
        entity,depth,identity_gap_brl,outcome
        a,3,0,used
        b,1,2,unbalanced
        c,1,0,other_document

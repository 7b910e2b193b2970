models:
  - name: int_accounts__filings
    description: 'One row per balancete: a file, month, document, entity and branch.'
    config:
      meta: {grain: [document_id, reference_month, cosif_document, entity, agency]}
    data_tests: [grain]
    columns:
      - name: depth
        description: "Level of the deepest account: 3 in public files to 2024, 4 from 2025, more in a lender's own."
      - {name: identity_gap_brl, description: 'Groups 1 to 3 less groups 4 to 9, in reais.'}
      - name: outcome
        description: >
          `used`, or why not: `superseded`, `unbalanced`, `repeated_account`, `other_document` or `earlier_currency`.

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
    expect:
      format: csv
      rows: |
        entity,depth,identity_gap_brl,outcome
        a,3,0,used
        b,1,2,unbalanced
        c,1,0,other_document

  - name: a_gap_within_the_tolerance_balances
    model: int_accounts__filings
    description: Assets are R$100, of which 30 are permanent, against 97 on the other side.
    overrides: {vars: {cosif_identity_tolerance_brl: 5}}
    given:
      - input: ref('stg_cosif__balances')
        format: csv
        rows: |
          document_id,reference_month,cosif_document,account,balance_brl
          f,2018-06-01,4010,10000007,70
          f,2018-06-01,4010,20000004,30
          f,2018-06-01,4010,16000001,9
          f,2018-06-01,4010,40000008,97
    expect:
      format: csv
      rows: |
        outcome,total_assets_brl,identity_gap_brl
        used,100,3

  - name: each_balancete_of_a_file_is_judged_alone
    model: int_accounts__filings
    description: >
      Every balancete has assets of 5 and liabilities of 5. Beside a's of December, the file has its June, its 4016, a
      branch and lender b, and another file repeats it. The 4016 and the branch's 4020 take no place from the 4010.
    given:
      - input: ref('stg_cosif__balances')
        format: csv
        rows: |
          document_id,file_name,reference_month,cosif_document,entity,agency,account,balance_brl
          d,f,2020-12-01,4010,a,x,10000007,5
          d,f,2020-12-01,4010,a,x,40000008,5
          d,f,2020-06-01,4010,a,x,10000007,5
          d,f,2020-06-01,4010,a,x,40000008,5
          d,f,2020-12-01,4016,a,x,10000007,5
          d,f,2020-12-01,4016,a,x,40000008,5
          d,f,2020-12-01,4016,a,y,10000007,5
          d,f,2020-12-01,4016,a,y,40000008,5
          d,f,2020-12-01,4010,b,x,10000007,5
          d,f,2020-12-01,4010,b,x,40000008,5
          e,g,2020-12-01,4010,a,x,10000007,5
          e,g,2020-12-01,4010,a,x,40000008,5
          c,c,2020-12-01,4016,b,x,10000007,5
          c,c,2020-12-01,4016,b,x,40000008,5
    expect:
      format: csv
      rows: |
        file_name,reference_month,cosif_document,entity,agency,outcome
        f,2020-12-01,4010,a,x,used
        f,2020-06-01,4010,a,x,used
        f,2020-12-01,4016,a,x,other_document
        f,2020-12-01,4016,a,y,other_document
        f,2020-12-01,4010,b,x,used
        g,2020-12-01,4010,a,x,superseded
        c,2020-12-01,4016,b,x,other_document

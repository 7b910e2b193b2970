models:
  - name: int_tpb__concessions
    description: |
      One row per concession that is still a candidate, and one per 3040 file and criterion for those
      removed. It holds borrowers' identifiers.

      This applies the criteria on the borrower: it is a large company, and nearly all that it owes is low-risk
      (Estudo Especial 40, "Tomadores"). Removed loans are summed.
    data_tests:
      - unique_key:
          name: int_tpb__concessions_key
          arguments:
            columns: [document_id, removed_by, position]
            nullable: [removed_by, position]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: removed_by
        description: '{{ doc("removed_by") }}'
      - name: position
        description: '{{ doc("position") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: borrower_id
        description: '{{ doc("borrower_id") }}'
      - name: largest_portfolio_brl
        description: '{{ doc("largest_portfolio_brl") }}'
      - name: index_code
        description: '{{ doc("index_code") }}'
      - name: index_percent
        description: '{{ doc("index_percent") }}'
      - name: fixed_pct_aa
        description: '{{ doc("fixed_pct_aa") }}'
      - name: granted_on
        description: '{{ doc("granted_on") }}'
      - name: matures_on
        description: '{{ doc("matures_on") }}'
      - name: operations
        description: '{{ doc("operations") }}'
      - name: granted_brl
        description: '{{ doc("granted_brl") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'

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

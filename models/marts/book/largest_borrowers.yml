models:
  - name: largest_borrowers
    description: One row per lender, filed month and one of its ten largest borrowers.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, portfolio, borrower_rank]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: portfolio, data_type: varchar, description: 'The lender''s whole book, `3040:<lender>:all`.'}
      - {name: institution, data_type: varchar, description: 'The lender''s CNPJ root.'}
      - name: borrower_rank
        data_type: bigint
        description: >
          The place by exposure in that month, from 1. A rank is not the same borrower from month to month.
      - {name: is_group, data_type: boolean, description: 'Whether it is an economic group.'}
      - {name: exposure_brl, data_type: double, description: '{{ doc("exposure_brl") }}'}
      - {name: exposure_share, data_type: double, description: 'Its share of the book''s exposure, from 0 to 1.'}
      - name: change_brl
        data_type: double
        description: >
          The change in this borrower's own exposure since the filing before.
      - name: defaulted_brl
        data_type: double
        description: >
          The part of its exposure that is in default, and so holds no capital.
      - name: risk_share
        data_type: double
        description: >
          Its share of the variance of the book's loss, from 0 to 1.
      - {name: confidence, data_type: double, description: 'The confidence of the capital, from 0 to 1.'}
      - {name: economic_capital_brl, data_type: double, description: 'That share of the book''s economic capital.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_borrower_holds_capital_by_its_variance
    model: largest_borrowers
    description: >
      The group would lose 30, at a random loss of 3. So its variance is 3 x 30, and 2 x 5 more through sector m, of the
      book's 400.
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          institution,reference_month,previous_month,is_consecutive
          l,2025-01-01,,false
          l,2025-02-01,2025-01-01,true
      - input: ref('int_book__months')
        format: csv
        rows: |
          reference_month,institution,book_key,exposure_brl,loss_sd_brl,economic_capital_brl
          2025-02-01,l,p,600,20,40
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,covariance_brl
          p,m,5
          q,n,9
      - input: ref('int_book__borrowers')
        format: csv
        rows: |
          reference_month,institution,borrower_rank,borrower,modality_key,exposure_brl,earlier_brl,size_brl,random_loss_brl
          2025-02-01,l,1,group g,m,40,5,20,2
          2025-02-01,l,1,group g,n,20,0,10,1
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('notice_catalogue')
    expect:
      format: csv
      rows: |
        borrower_rank,is_group,exposure_brl,exposure_share,change_brl,risk_share,economic_capital_brl
        1,true,60,0.1,55,0.25,10

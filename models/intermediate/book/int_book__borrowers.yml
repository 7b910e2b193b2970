models:
  - name: int_book__borrowers
    description: One row per month, lender, one of its ten largest borrowers, and modality. It holds identifiers.
    config:
      meta: {grain: [reference_month, institution, borrower_rank, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: a_group_is_one_borrower
    model: int_book__borrowers
    description: >
      In February the group owes 60 of 100 in two modalities, and x owes 30. The aggregate is ten loans of 1. So the
      index is 0.6² + 0.3² + 10 x 0.01².
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          institution,reference_month,previous_month,is_consecutive
          l,2025-01-01,,false
          l,2025-02-01,2025-01-01,true
      - input: ref('int_risk__scr_loans')
        format: csv
        rows: |
          institution,reference_month,borrower,operations,modality_key,exposure_brl,performing_brl,pd,lgd
          l,2025-01-01,group g,1,m,5,5,0.1,0.5
          l,2025-02-01,group g,1,m,40,40,0.1,0.5
          l,2025-02-01,group g,1,n,20,20,0.1,0.5
          l,2025-02-01,x,1,m,30,0,1,0.5
          l,2025-02-01,z,10,m,10,10,0.1,0.5
    expect:
      format: csv
      rows: |
        reference_month,borrower_rank,modality_key,hhi,exposure_brl,earlier_brl,defaulted_brl,random_loss_brl
        2025-01-01,1,m,1,5,0,0,0.25
        2025-02-01,1,m,0.451,40,5,0,2
        2025-02-01,1,n,0.451,20,0,0,1
        2025-02-01,2,m,0.451,30,0,30,0
        2025-02-01,3,m,0.451,1,0,0,0.05

models:
  - name: int_book__variances
    description: One row per month, lender and cause.
    config:
      meta: {grain: [reference_month, institution, cause]}
    data_tests: [grain]

unit_tests:
  - name: a_sectors_loss_weighs_by_its_covariance
    model: int_book__variances
    description: >
      At a volatility of a half, m's loss goes from 10 to 20, so its variance goes from 25 to 100. A loss of 4 then
      moves from m to the new and independent n, at a volatility of one, where it adds 16, and takes 4 x 7.5 from m.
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
          institution,reference_month,book_key
          l,2025-01-01,p
          l,2025-02-01,q
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,relative_sd,random_loss_brl
          p,m,0.5,10
          q,m,0.5,20
          q,n,1,4
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,covariance_brl
          p,m,2.5
          q,m,5
          q,n,4
      - input: ref('int_book__changes')
        format: csv
        rows: |
          reference_month,institution,cause,modality_key,earlier_modality_key,random_loss_brl,carried_loss_brl,own_variance
          2025-02-01,l,new_loans,m,m,14,0,1
          2025-02-01,l,migration,n,m,0,4,0
    expect:
      format: csv
      rows: |
        cause,variance
        new_loans,106
        migration,-14

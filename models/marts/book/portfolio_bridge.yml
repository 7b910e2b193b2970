models:
  - name: portfolio_bridge
    description: One row per lender, filed month after its first, measure and cause.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, portfolio, measure, cause]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: portfolio, data_type: varchar, description: 'The lender''s whole book, `3040:<lender>:all`.'}
      - {name: institution, data_type: varchar, description: 'The lender''s CNPJ root.'}
      - name: previous_month
        data_type: date
        description: >
          The filing that the change is from, which is the month before unless one is missing.
      - name: measure
        data_type: varchar
        description: >
          `exposure`, `expected_loss` or `capital`, which is economic capital.
      - name: cause
        data_type: varchar
        description: >
          `exits`, `amortisation`, `new_loans`, `migration` or `parameters`.
      - {name: cause_order, data_type: integer, description: 'The order in which the causes are applied.'}
      - {name: amount_brl, data_type: double, description: 'The cause''s part of the change. The five add up to it.'}
      - {name: confidence, data_type: double, description: 'The confidence of the capital, from 0 to 1.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: capital_follows_the_variance
    model: portfolio_bridge
    description: >
      The deviation goes from 10 to 20, and capital from 2 to 3 times it. Of the 300 more of variance, exits take 60 and
      new loans add 330, so parameters add 30. At the mean multiple, each is 2.5 / 30 of capital. The other 15 is shared
      as 60, 330 and 30.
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
          reference_month,institution,loss_sd_brl,economic_capital_brl
          2025-01-01,l,10,20
          2025-02-01,l,20,60
      - input: ref('int_book__variances')
        format: csv
        rows: |
          reference_month,institution,cause,exposure_brl,expected_loss_brl,variance
          2025-02-01,l,exits,-100,-1,-60
          2025-02-01,l,new_loans,500,4,330
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('notice_catalogue')
    expect:
      format: csv
      rows: |
        measure,cause,amount_brl
        exposure,exits,-100
        exposure,amortisation,0
        exposure,new_loans,500
        exposure,migration,0
        exposure,parameters,0
        expected_loss,exits,-1
        expected_loss,amortisation,0
        expected_loss,new_loans,4
        expected_loss,migration,0
        expected_loss,parameters,0
        capital,exits,-2.857143
        capital,amortisation,0
        capital,new_loans,39.285714
        capital,migration,0
        capital,parameters,3.571429

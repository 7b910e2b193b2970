models:
  - name: int_pricing__contracted
    description: One row per priced 3040 portfolio, rating and modality.
    config:
      meta: {grain: [portfolio, rating, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: underpriced_contracts_are_not_hidden_by_the_rest
    model: int_pricing__contracted
    description: The row earns more than it needs, and 100 of it does not.
    given:
      - input: ref('int_pricing__contracts')
        format: csv
        rows: |
          performing_brl,expected_loss_brl,rate_pct_am,earned_brl,required_brl
          100,1,1,5,10
          300,3,3,60,30
          50,1,,,5
    expect:
      format: csv
      rows: |
        rate_pct_am,earned_brl,surplus_brl,compared_brl,earning_brl,underpriced_brl,performing_brl
        2.5,65,25,400,396,100,450

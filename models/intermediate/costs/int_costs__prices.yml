models:
  - name: int_costs__prices
    description: One row per year, bank and product.
    config:
      meta: {grain: [year, institution, product]}
    data_tests: [grain]
    columns:
      - {name: unit_cost, description: "The Aumann-Shapley price: a year's fitted cost per real of the product."}

unit_tests:
  - name: a_price_is_cost_over_quantity
    model: int_costs__prices
    description: 30 over 600, and three quarters of the actual 80. No quantity, no price.
    given:
      - input: ref('int_costs__allocations')
        format: csv
        rows: |
          year,institution,product,quantity_brl,allocated_cost_brl
          2003,a,livre,600,30
          2003,a,tvm,10,10
          2003,a,obrig,0,0
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,cost_brl
          2003,a,80
    expect:
      format: csv
      rows: |
        product,unit_cost,allocated_share,actual_unit_cost,price_flag
        livre,0.05,0.75,0.1,
        tvm,1,0.25,2,absurd
        obrig,,0,,

  - name: a_price_below_funding_distorts_the_rest
    model: int_costs__prices
    description: Free loans get 2 per 100 where funding costs 5.
    given:
      - input: ref('int_costs__allocations')
        format: csv
        rows: |
          year,institution,product,quantity_brl,allocated_cost_brl
          2003,a,livre,100,2
          2003,a,tvm,100,18
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,cost_brl,funding_unit_cost
          2003,a,20,0.05
    expect:
      format: csv
      rows: |
        product,price_flag
        livre,below_funding
        tvm,shares_distorted

  - name: a_small_product_at_twice_the_mean_is_flagged
    model: int_costs__prices
    description: The mean cost is 10 per 100. Only earmarked loans are both under 5% of output and above 20 per 100.
    given:
      - input: ref('int_costs__allocations')
        format: csv
        rows: |
          year,institution,product,quantity_brl,allocated_cost_brl
          2025,a,tvm,840,63
          2025,a,livre,90,22.5
          2025,a,obrig,40,10
          2025,a,cambio,30,4.5
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,cost_brl
          2025,a,100
    expect:
      format: csv
      rows: |
        product,actual_unit_cost,price_flag
        tvm,0.075,
        livre,0.25,
        obrig,0.25,small_product
        cambio,0.15,
  - name: a_share_that_turns_negative_is_flagged
    model: int_costs__prices
    description: The parts sum to -10, so loans' positive 10 is a share of -1.
    given:
      - input: ref('int_costs__allocations')
        format: csv
        rows: |
          year,institution,product,quantity_brl,allocated_cost_brl
          2003,a,livre,100,10
          2003,a,tvm,100,-20
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,cost_brl
          2003,a,5
    expect:
      format: csv
      rows: |
        product,price_flag
        livre,negative
        tvm,negative

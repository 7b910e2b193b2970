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
      - {input: ref('int_costs__elasticities'), rows: []}
      - {input: ref('int_costs__estimation_sample'), rows: []}
      - {input: ref('int_costs__intervals'), rows: []}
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
      - {input: ref('int_costs__elasticities'), rows: []}
      - {input: ref('int_costs__estimation_sample'), rows: []}
      - {input: ref('int_costs__intervals'), rows: []}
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
      - {input: ref('int_costs__elasticities'), rows: []}
      - {input: ref('int_costs__estimation_sample'), rows: []}
      - {input: ref('int_costs__intervals'), rows: []}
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
      - {input: ref('int_costs__elasticities'), rows: []}
      - {input: ref('int_costs__estimation_sample'), rows: []}
      - {input: ref('int_costs__intervals'), rows: []}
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

  - name: a_sliver_does_not_disqualify_the_rest
    model: int_costs__prices
    description: >
      Earmarked loans cost 10 per real, but are a sliver. Securities cost 4 per 100 against funding of 5, and so misplace
      only 3 of a cost of 100.
    given:
      - input: ref('int_costs__allocations')
        format: csv
        rows: |
          year,institution,product,quantity_brl,allocated_cost_brl
          2025,a,livre,700,78
          2025,a,tvm,300,12
          2025,a,obrig,1,10
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,cost_brl,funding_unit_cost
          2025,a,100,0.05
      - {input: ref('int_costs__intervals'), rows: []}
      - {input: ref('int_costs__estimation_sample'), rows: []}
      - {input: ref('int_costs__elasticities'), rows: []}
    expect:
      format: csv
      rows: |
        product,price_flag
        livre,
        tvm,below_funding
        obrig,absurd

  - name: intervals_and_the_floor
    model: int_costs__prices
    description: >
      Loans have 0.5 to 0.9 of a cost of 100, over 800. The securities' elasticity, 0.025 x 200 / 100, is the floor's.
    given:
      - input: ref('int_costs__allocations')
        format: csv
        rows: |
          year,institution,product,quantity_brl,allocated_cost_brl
          2025,a,livre,800,40
          2025,a,tvm,200,10
          2025,a,obrig,0,0
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,cost_brl
          2025,a,100
      - input: ref('int_costs__intervals')
        format: csv
        rows: |
          year,institution,product,low_share,high_share
          2025,a,livre,0.5,0.9
          2025,a,tvm,0.2,0.5
          2025,a,obrig,0,0
      - input: ref('int_costs__estimation_sample')
        format: csv
        rows: |
          year,institution,floor_unit_cost
          2025,a,0.025
      - input: ref('int_costs__elasticities')
        format: csv
        rows: |
          year,institution,variable,elasticity
          2025,a,livre,0.21
          2025,a,tvm,0.05
          2025,a,obrig,0
    expect:
      format: csv
      rows: |
        product,low_unit_cost,high_unit_cost,is_at_floor
        livre,0.0625,0.1125,false
        tvm,0.1,0.25,true
        obrig,,,false

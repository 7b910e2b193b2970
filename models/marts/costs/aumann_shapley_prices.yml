models:
  - name: aumann_shapley_prices
    description: |
      One row per year, bank and product.

      Each product's unit cost. Costa and Nakane, section III.4. The function has a cost at zero output,
      so prices add up to C(q) - C(0); we report that fixed cost and do not spread it. A product of zero
      quantity has no price.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: aumann_shapley_prices_key
          arguments:
            columns: [year, institution, product]
      - adds_up:
          name: aumann_shapley_prices_prices_add_up
          arguments:
            parts: allocated_cost_brl / (fitted_cost_brl + fixed_cost_brl)
            total: (fitted_cost_brl - fixed_cost_brl) / (fitted_cost_brl + fixed_cost_brl)
            per: [year, institution]
            given: 'true'
            tolerance: 1.0e-10
    columns:
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: institution
        data_type: varchar
        description: '{{ doc("institution") }}'
      - name: product
        data_type: varchar
        description: '{{ doc("product") }}'
      - name: quantity_brl
        data_type: double
        description: '{{ doc("quantity_brl") }}'
      - name: unit_cost
        data_type: double
        description: 'The Aumann-Shapley price: reais of cost a year for each real of the product.'
      - name: allocated_cost_brl
        data_type: double
        description: '{{ doc("allocated_cost_brl") }}'
      - name: allocated_share
        data_type: double
        description: The product's share of the bank's allocated cost.
      - name: fitted_cost_brl
        data_type: double
        description: '{{ doc("fitted_cost_brl") }}'
      - name: fixed_cost_brl
        data_type: double
        description: '{{ doc("fixed_cost_brl") }}'
      - name: integration_error
        data_type: double
        description: '{{ doc("integration_error") }}'
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'

unit_tests:
  - name: a_price_is_cost_over_quantity
    model: aumann_shapley_prices
    description: 30 over 600. No quantity, no price.
    given:
      - input: ref('int_costs__allocations')
        format: csv
        rows: |
          product,quantity_brl,allocated_cost_brl
          livre,600,30
          tvm,100,10
          obrig,0,0
      - input: ref('stg_inputs__provenance')
        format: csv
        rows: |
          is_synthetic
          false
    expect:
      format: csv
      rows: |
        product,unit_cost,allocated_share
        livre,0.05,0.75
        tvm,0.1,0.25
        obrig,,0

models:
  - name: int_costs__prices
    description: |
      One row per year, bank and product.

      Each product's unit cost. Costa and Nakane, section III.4. One bank's fitted cost is far from its own, so its
      actual cost is shared out by the Aumann-Shapley shares, as in section III.5.1. A product of zero quantity has
      no price.
    data_tests:
      - unique_key:
          name: int_costs__prices_key
          arguments:
            columns: [year, institution, product]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: product
        description: '{{ doc("product") }}'
      - name: quantity_brl
        description: '{{ doc("quantity_brl") }}'
      - name: allocated_cost_brl
        description: '{{ doc("allocated_cost_brl") }}'
      - name: fitted_cost_brl
        description: '{{ doc("fitted_cost_brl") }}'
      - name: fixed_cost_brl
        description: '{{ doc("fixed_cost_brl") }}'
      - name: integration_error
        description: '{{ doc("integration_error") }}'
      - name: unit_cost
        description: 'The Aumann-Shapley price: a year''s fitted cost per real of the product.'
      - name: allocated_share
        description: The product's share of the bank's allocated cost.
      - name: actual_cost_brl
        description: The bank's actual cost, or the product's share of it, R$.
      - name: actual_unit_cost
        description: The product's share of the actual cost, per real of it.
      - name: price_flag
        description: '`negative`, or `absurd` for a price above one real per real.'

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

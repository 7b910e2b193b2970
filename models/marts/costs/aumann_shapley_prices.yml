models:
  - name: aumann_shapley_prices
    description: One row per year, bank and product.
    config:
      contract: {enforced: true}
      meta: {grain: [year, institution, product]}
    data_tests:
      - grain
      - adds_up:
          name: aumann_shapley_prices_prices_add_up
          arguments:
            parts: allocated_cost_brl / (fitted_cost_brl + fixed_cost_brl)
            total: (fitted_cost_brl - fixed_cost_brl) / (fitted_cost_brl + fixed_cost_brl)
            per: [year, institution]
            given: 'true'
            tolerance: 1.0e-10
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("cost_function_bank") }}'}
      - name: product
        data_type: varchar
        description: >
          `tvm` (securities and interbank assets), `livre` (free loans), `obrig` (rural and housing) or `cambio`
          (foreign trade).
      - {name: quantity_brl, data_type: double, description: "The product's balance in December, in reais."}
      - name: unit_cost
        data_type: double
        description: 'The Aumann-Shapley price: reais of cost a year for each real of the product.'
      - {name: allocated_cost_brl, data_type: double, description: 'Price times quantity, in reais a year.'}
      - {name: allocated_share, data_type: double, description: The product's share of the bank's allocated cost.}
      - {name: fitted_cost_brl, data_type: double, description: '{{ doc("fitted_cost_brl") }}'}
      - name: fixed_cost_brl
        data_type: double
        description: Its cost at zero output, C(0), which no product bears, in reais a year.
      - name: integration_error
        data_type: double
        description: How far the bank's allocations are from C(q) - C(0), relative to C(q) + C(0).
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - name: actual_cost_brl
        data_type: double
        description: >
          The product's share of the bank's actual cost, in reais a year.
      - name: actual_unit_cost
        data_type: double
        description: The product's share of the actual cost, per real of it.
      - name: price_flag
        data_type: varchar
        description: >
          Why not to quote the price. It is `negative`, `absurd` (above one real per real) or `below_funding`; another
          product is one of those (`shares_distorted`); or it is that of a dear `small_product`.
      - name: funding_unit_cost
        data_type: double
        description: The bank's funding expense per real of assets. A price below it is flagged below_funding.

models:
  - name: aumann_shapley_prices
    description: One row per year, bank and product.
    config:
      contract: {enforced: true}
      meta: {grain: [year, institution, product]}
    data_tests:
      - grain
      - holds:
          name: a_price_lies_in_its_interval
          arguments:
            condition: low_unit_cost is null or actual_unit_cost between low_unit_cost - 1e-9 and high_unit_cost + 1e-9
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
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - name: low_unit_cost
        data_type: double
        description: >
          The low end of an interval for actual_unit_cost, from resampling banks, at the confidence of the var
          cost_function_confidence. It takes the floor as given, and is empty when the function was not estimated here.
      - {name: high_unit_cost, data_type: double, description: The high end of that interval.}

unit_tests:
  - name: a_price_has_its_flag_and_its_functions
    model: aumann_shapley_prices
    description: 2020's function fits poorly.
    given:
      - input: ref('int_costs__prices')
        format: csv
        rows: |
          year,price_flag
          2020,small_product
          2021,below_funding
          2022,
      - input: ref('cost_function_fit')
        format: csv
        rows: |
          year,flags
          2020,poor_fit
      - {input: ref('notice_catalogue')}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        year,flags,quality
        2020,"small_product, poor_fit",caution
        2021,below_funding,unreliable
        2022,,good

  - name: a_price_at_the_floor_is_flagged
    model: aumann_shapley_prices
    description: >
      It keeps its interval.
    given:
      - input: ref('int_costs__prices')
        format: csv
        rows: |
          year,institution,product,is_at_floor,low_unit_cost,high_unit_cost
          2025,a,livre,true,0.04,0.06
          2025,a,tvm,false,,
      - {input: ref('cost_function_fit'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        product,flags,low_unit_cost,high_unit_cost
        livre,at_floor,0.04,0.06
        tvm,,,

models:
  - name: int_costs__allocations
    description: |
      One row per year, bank and product: the Aumann-Shapley integral of Costa and Nakane, section III.4,
      by Gauss-Legendre quadrature.
    data_tests:
      - unique_key:
          name: int_costs__allocations_key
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

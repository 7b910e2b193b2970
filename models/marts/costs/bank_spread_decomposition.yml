models:
  - name: bank_spread_decomposition
    description: One row per year, institution and component.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key: {name: bank_spread_decomposition_key, arguments: {columns: [year, institution, component]}}
      - adds_up:
          name: bank_spread_decomposition_components_make_the_spread
          arguments:
            parts: value_pp
            total: spread_pp
            per: [year, institution]
            tolerance: 1.0e-08
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - name: component
        data_type: varchar
        description: >
          `fgc`, `reserves_demand`, `reserves_time`, `administrative`, `indirect_taxes`, `direct_taxes`, `default` or
          `residual`.
      - {name: value_pp, data_type: double, description: '{{ doc("value_pp") }}'}
      - {name: share_of_spread, data_type: double, description: 'Its share of the spread, as a fraction.'}
      - name: revenue_allocation_pp
        data_type: double
        description: The component when administrative cost is allocated by revenue, p.p.
      - {name: revenue_allocation_share, data_type: double, description: 'The same, as a share of the spread.'}
      - {name: spread_pp, data_type: double, description: 'The loan rate with IOF less the funding rate, p.p. a year.'}
      - {name: livre_brl, data_type: double, description: '{{ doc("livre_brl") }}'}
      - name: is_in_sample
        data_type: boolean
        description: False for a bank left out of the mean, whose shares may be meaningless.
      - name: basis
        data_type: varchar
        description: Where the loan rate (`3050` or `credit_income`) and the funding (`swap` or `selic`) came from.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}

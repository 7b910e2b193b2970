seeds:
  - name: what_if_scenarios
    description: One row per what-if that every build has. Give your own in assumptions/.
    config:
      column_types:
        scenario: varchar
        funding_change_pp: double
        default_change_pct: double
        iof_change_pct: double
        pis_cofins_change_pp: double
        income_tax_change_pp: double
      meta: {grain: [scenario]}
    data_tests:
      - grain
      - holds:
          name: what_if_scenarios_give_every_change
          arguments: {condition: funding_change_pp + pis_cofins_change_pp + income_tax_change_pp is not null and default_change_pct
              >= -100 and iof_change_pct >= -100}
    columns:
      - {name: pis_cofins_change_pp, description: 'Change in the rate of PIS plus Cofins, p.p.'}
      - {name: income_tax_change_pp, description: 'Change in the rate of IRPJ plus CSLL, p.p.'}

seeds:
  - name: pricing_assumptions
    description: >
      One row, with the assumptions of Britto and Cerri, section 5. They date from 2013; `pricing/` overrides any of
      them.
    config:
      column_types:
        target_raroc_pct: double
        confidence: double
        funding_pct_aa: double
        opportunity_pct_aa: double
        provision_pct: double
        pis_pct: double
        cofins_pct: double
        irpj_pct: double
        csll_pct: double
      meta: {grain: [confidence]}
    data_tests: [grain]
    columns:
      - {name: funding_pct_aa, description: 'The funding rate, TJLP in the paper, % a year.'}

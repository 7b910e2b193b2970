seeds:
  - name: paper_portfolios
    description: One row per portfolio of Britto and Cerri, with the inputs printed in table 1.
    config:
      column_types:
        portfolio: varchar
        exposure_brl: double
        expected_loss_brl: double
        economic_capital_brl: double
        admin_cost_brl: double
        target_raroc_pct: double
        confidence: double
        funding_pct_aa: double
        opportunity_pct_aa: double
        provision_pct: double
        pis_pct: double
        cofins_pct: double
        irpj_pct: double
        csll_pct: double
      meta: {grain: [portfolio]}
    data_tests: [grain]

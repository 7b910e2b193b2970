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
    data_tests:
      - unique_key:
          name: paper_portfolios_key
          arguments:
            columns: [portfolio]
    columns:
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: exposure_brl
        description: '{{ doc("exposure_brl") }}'
      - name: expected_loss_brl
        description: '{{ doc("expected_loss_brl") }}'
      - name: economic_capital_brl
        description: '{{ doc("economic_capital_brl") }}'
      - name: admin_cost_brl
        description: '{{ doc("admin_cost_brl") }}'
      - name: target_raroc_pct
        description: '{{ doc("target_raroc_pct") }}'
      - name: confidence
        description: '{{ doc("confidence") }}'
      - name: funding_pct_aa
        description: TJLP, % a year.
      - name: opportunity_pct_aa
        description: '{{ doc("opportunity_pct_aa") }}'
      - name: provision_pct
        description: '{{ doc("provision_pct") }}'
      - name: pis_pct
        description: '{{ doc("pis_pct") }}'
      - name: cofins_pct
        description: '{{ doc("cofins_pct") }}'
      - name: irpj_pct
        description: '{{ doc("irpj_pct") }}'
      - name: csll_pct
        description: '{{ doc("csll_pct") }}'

seeds:
  - name: pricing_assumptions
    description: |
      One row, with the assumptions of Britto and Cerri, section 5. They date from 2013; `pricing/`
      overrides any of them.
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
    data_tests:
      - unique_key:
          name: pricing_assumptions_key
          arguments:
            columns: [confidence]
    columns:
      - name: target_raroc_pct
        description: '{{ doc("target_raroc_pct") }}'
      - name: confidence
        description: '{{ doc("confidence") }}'
      - name: funding_pct_aa
        description: The funding rate, TJLP in the paper, % a year.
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

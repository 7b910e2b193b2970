models:
  - name: int_pricing__capital_keys
    description: One row per part of a portfolio whose capital is regulatory.
    config:
      meta: {grain: [portfolio, obligor, rating, modality_key], nullable: [obligor, rating, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: regulatory_capital_is_shared_by_its_own_rule
    model: int_pricing__capital_keys
    description: >
      Book s weighs m at 75% and n at 30%, and u has its own 50%. In i, a card at a pd of 2% and an lgd of 0.5 has
      Basel's 2.5709%. Book e has economic capital.
    given:
      - input: ref('irb_classes')
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,binding_basis,risk_weight_pct
          s,standardised,
          u,standardised,50
          i,irb,
          e,economic,
      - input: ref('int_risk__contributions')
        format: csv
        rows: |
          portfolio,modality_key,performing_brl,at_risk_brl,random_loss_brl
          s,m,100,50,1
          s,n,100,50,1
          u,m,100,50,1
          i,free_pf.carCrd,1,0.5,0.01
          e,m,100,50,1
      - input: ref('int_risk__standardised')
        format: csv
        rows: |
          portfolio,modality_key,performing_brl,weighted_brl
          s,m,400,300
          s,n,100,30
          u,m,100,75
    expect:
      format: csv
      rows: |
        portfolio,modality_key,capital_key
        s,m,75
        s,n,30
        u,m,50
        i,free_pf.carCrd,0.025709

models:
  - name: int_risk__standardised
    description: One row per portfolio and modality.
    config:
      meta: {grain: [portfolio, modality_key], nullable: [modality_key]}
    data_tests: [grain]

unit_tests:
  - name: each_class_has_its_weight
    model: int_risk__standardised
    description: >
      In m, 100 is a large firm's, at 100%, and 300 is retail, at 75%. The rest is owed by borrowers of over R$5
      million: 200 by a smaller firm, at 85%, and 100 by a person. A home weighs 30%. The 3040 has its month's ratio,
      and the tape that of `as_of`.
    given:
      - input: ref('risk_weights')
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,modality_key,performing_brl,at_risk_brl,size_brl,large_firms_brl,other_firms_brl
          p,m,400,200,2500000,100,100
          p,m,300,150,2500001,0,200
          p,e_pf.finImob,1000,500,10,0,0
          t,,100,100,100,,
      - input: ref('stg_inputs__today')
        format: csv
        rows: |
          as_of
          2027-03-15
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,institution,reference_month
          p,a,2015-01-01
          t,,
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,capital_ratio_pct
          2015-01-01,11
          2027-03-01,10
    expect:
      format: csv
      rows: |
        portfolio,modality_key,weighted_brl,capital_brl
        p,m,595,65.45
        p,e_pf.finImob,300,33
        t,,75,7.5

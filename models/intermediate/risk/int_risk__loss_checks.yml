models:
  - name: int_risk__loss_checks
    description: One row per portfolio and check that it fails.
    config:
      meta: {grain: [portfolio, code, wording]}
    data_tests: [grain]

unit_tests:
  - name: a_loss_under_half_of_a_provision_or_a_floor
    model: int_risk__loss_checks
    description: >
      The whole book loses 60, which is under half of its provisions of 130 but not of its floor of 110. Its defaults
      lose 10 against a floor of 100. Modality m loses exactly half of its provisions, and n under half of its floor.
    given:
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,institution,scope,certain_loss_brl,random_loss_brl
          whole,a,all,10,50
          m,a,m,0,50
          n,a,n,10,0
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          institution,modality_key,provision_brl
          a,m,100
          a,n,20
          a,o,10
          b,m,999
      - input: ref('int_risk__floors')
        format: csv
        rows: |
          institution,modality_key,floor_brl,general_floor_brl
          a,n,30,20
          a,o,80,80
    expect:
      format: csv
      rows: |
        portfolio,code,wording,loss_brl,against_brl
        whole,loss_under_provisions,usual,60,130
        whole,loss_under_floor,in_default,10,100
        n,loss_under_floor,usual,10,30

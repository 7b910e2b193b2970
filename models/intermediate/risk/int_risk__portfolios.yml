models:
  - name: int_risk__portfolios
    description: One row per portfolio.
    config:
      meta: {grain: [portfolio]}
    data_tests: [grain]
    columns:
      - {name: csfb_unit_brl, description: The loss unit under the csfb convention; otherwise NULL.}

unit_tests:
  - name: totals_and_where_they_came_from
    model: int_risk__portfolios
    description: >
      A quarter of the performing R$400 is on placeholders. The 1997 unit is 250 / 100, rounded up. Portfolio p is one
      modality of lender a's 3040, and q is a tape.
    overrides: {vars: {creditrisk_convention: csfb}}
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,modality_key,pd_basis,lgd_basis,exposure_brl,performing_brl,size_brl
          p,guarantees,placeholder,user,100,100,100
          p,undrawn_limits,user,user,300,300,250
          p,m,observed,placeholder,50,0,0
          q,,tape,tape,0.5,0.5,0.5
      - {input: ref('int_risk__workload'), rows: []}
      - input: ref('int_risk__scr_exposures')
        format: csv
        rows: |
          portfolio,institution,scope
          p,a,m
          p,a,m
    expect:
      format: csv
      rows: |
        source,institution,scope,exposure_brl,guarantees_brl,undrawn_brl,pd_basis,lgd_basis,placeholder_share,csfb_unit_brl
        scr3040,a,m,450,100,300,"placeholder, user",user,0.25,3
        portfolios,,all,0.5,0,0,tape,tape,0,1

  - name: each_kind_and_basis_is_counted
    model: int_risk__portfolios
    description: >
      The rows differ in one thing each. A quarter of the exposure is guarantees, and a quarter is on a placeholder.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,modality_key,pd_basis,lgd_basis,exposure_brl,performing_brl
          p,m,user,user,1,1
          p,guarantees,user,user,1,1
          p,m,placeholder,user,1,1
          p,m,user,carteira,1,1
      - {input: ref('int_risk__scr_exposures'), rows: []}
      - {input: ref('int_risk__workload'), rows: []}
    expect:
      format: csv
      rows: |
        guarantees_brl,pd_basis,lgd_basis,placeholder_share
        1,"placeholder, user","carteira, user",0.25

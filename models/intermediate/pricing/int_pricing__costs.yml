models:
  - name: int_pricing__costs
    description: One row per priced portfolio and modality, or one for a tape.
    config:
      meta: {grain: [portfolio, modality_key], nullable: [modality_key]}
    data_tests: [grain]

unit_tests:
  - name: what_remains_is_shared_by_balance
    model: int_pricing__costs
    description: Cards pay 7% of 100, so 13 of p's 20 remain for 100 and 300. Portfolio q has a percentage.
    given:
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,admin_cost_brl,admin_cost_pct_aa,fees_brl,funding_basis,funding_pct_aa
          p,20,50,,user,15
          q,,3,4,selic,10
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,modality_key,performing_brl
          p,x.card,100
          p,x.a,100
          p,x.b,300
          p,x.c,0
          q,,200
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,modality,admin_cost_pct_aa,fees_brl,funding_pct_aa
          p,Card,7,2,12
    expect:
      format: csv
      rows: |
        portfolio,modality_key,admin_cost_brl,fees_brl,funding_pct_aa
        p,x.card,7,2,12
        p,x.a,3.25,0,15
        p,x.b,9.75,0,15
        q,,6,4,

  - name: when_all_have_their_own_cost_all_share_the_rest
    model: int_pricing__costs
    description: Of 20, the 16 that remain go 1 to 3.
    given:
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,admin_cost_brl
          p,20
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,modality_key,performing_brl
          p,x.a,100
          p,x.b,300
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,modality,admin_cost_brl
          p,a,2
          p,b,2
    expect:
      format: csv
      rows: |
        modality_key,admin_cost_brl
        x.a,6
        x.b,14

  - name: each_portfolio_shares_its_own_cost
    model: int_pricing__costs
    description: Portfolio p's 8 falls one to three on its modalities, and q's 5 on its only one.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,modality_key,performing_brl
          p,m,100
          p,n,300
          q,m,100
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,admin_cost_brl
          p,8
          q,5
      - {input: ref('stg_pricing__assumptions'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,modality_key,admin_cost_brl
        p,m,2
        p,n,6
        q,m,5

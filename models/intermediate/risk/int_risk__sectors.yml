models:
  - name: int_risk__sectors
    description: One row per portfolio and sector.
    config:
      meta: {grain: [portfolio, sector]}
    columns:
      - {name: own_variance, description: 'Variance of the loss at fixed default rates, R$ squared.'}

unit_tests:
  - name: volatility_is_summed_like_the_mean
    model: int_risk__sectors
    description: pd_sd of 1% and 1% over pd of 1% and 3% is a half. The user's figure comes first, and the seed's
      last.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,modality_key,size_brl,random_loss_brl,loss_volatility_brl
          p,s,,100,1,1
          p,s,,200,6,2
          p,pf.Car,pf.Car,100,1,1
          p,pf.loan,pf.loan,100,1,0
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          sector,relative_sd
          car,0.7
      - input: ref('sector_volatilities')
        format: csv
        rows: |
          sector,relative_sd
          pf.loan,0.2
      - {input: ref('int_risk__arrears'), rows: []}
      - {input: ref('int_history__sectors'), rows: []}
    expect:
      format: csv
      rows: |
        sector,relative_sd,own_variance,volatility_basis
        s,0.5,1300,pd_sd
        pf.Car,0.7,100,user
        pf.loan,0.2,100,seed

models:
  - name: int_risk__sectors
    description: |
      One row per portfolio and sector.

      A sector's relative volatility is the user's; else its weighted pd_sd over its weighted pd (CreditRisk+, 1997,
      appendix A7); else, for a 3040's modality, that of BCB's arrears or of the seed. Specific risk has none. Under
      the csfb convention pd and pd_sd are first scaled to keep the expected loss of exposures rounded up.
    data_tests:
      - unique_key:
          name: int_risk__sectors_key
          arguments:
            columns: [portfolio, sector]
    columns:
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: sector
        description: '{{ doc("sector") }}'
      - name: typed_name
        description: The sector's name in assumptions/.
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: random_loss_brl
        description: '{{ doc("random_loss_brl") }}'
      - name: own_variance
        description: Variance of the loss at fixed default rates, R$ squared.
      - name: relative_sd
        description: Standard deviation of a sector's default rate over its mean.
      - name: volatility_basis
        description: 'Where volatility came from: `user`, `pd_sd`, `arrears`, `seed` or `none`. Several are joined
          by commas.'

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
      - input: ref('int_risk__arrears')
        rows: []
    expect:
      format: csv
      rows: |
        sector,relative_sd,own_variance,volatility_basis
        s,0.5,1300,pd_sd
        pf.Car,0.7,100,user
        pf.loan,0.2,100,seed

models:
  - name: int_risk__measures
    description: One row per portfolio and confidence.
    config:
      meta: {grain: [portfolio, confidence]}
    data_tests: [grain]

unit_tests:
  - name: defaulted_loans_shift_every_loss
    model: int_risk__measures
    description: The variance is 4,000 + 50 x 18.
    given:
      - input: ref('int_risk__quantiles')
        format: csv
        rows: |
          portfolio,random_var_brl,random_shortfall_brl
          p,100,150
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,certain_loss_brl,random_loss_brl
          p,5,50
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,own_variance,random_loss_brl
          p,s,4000,50
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,covariance_brl
          p,s,18
      - {input: ref('int_risk__banding_errors'), rows: []}
      - {input: ref('int_risk__irb'), rows: []}
    expect:
      format: csv
      rows: |
        expected_loss_brl,loss_sd_brl,var_brl,expected_shortfall_brl
        55,70,105,155

  - name: the_systematic_share_and_basels_capital
    model: int_risk__measures
    description: The variance is 30 + 2 x 5, and the only sector has no volatility of its own.
    given:
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,own_variance,random_loss_brl,relative_sd
          p,s,30,2,0
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,covariance_brl
          p,s,5
      - input: ref('int_risk__quantiles')
        format: csv
        rows: |
          portfolio,grid_id
          p,1
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,exposure_brl,performing_brl
          p,100,80
      - input: ref('int_risk__banding_errors')
        format: csv
        rows: |
          grid_id,banding_error
          1,0.01
      - input: ref('int_risk__irb')
        format: csv
        rows: |
          portfolio,irb_capital_brl
          p,7
    expect:
      format: csv
      rows: |
        defaulted_brl,systematic_share,flat_sector_share,banding_error,irb_capital_brl
        20,0.25,1,0.01,7

  - name: two_volatile_sectors_outside_a_matrix_are_independent
    model: int_risk__measures
    description: Portfolio q has only one. The ends of the range are half and twice the volatility.
    given:
      - input: ref('int_risk__quantiles')
        format: csv
        rows: |
          portfolio
          p
          q
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
          q
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,random_loss_brl,relative_sd,low_share,high_share
          p,a,1,0.4,0.5,2
          p,b,1,0.4,0.5,2
          q,a,1,0.4,0.5,2
          q,b,1,0,0.5,2
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,is_in_matrix
          p,a,false
          p,b,false
          q,a,false
          q,b,false
      - {input: ref('int_risk__banding_errors'), rows: []}
      - {input: ref('int_risk__irb'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,low_relative_sd,high_relative_sd,flags
        p,0.2,0.8,independent_sectors
        q,0.1,0.4,

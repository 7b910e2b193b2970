models:
  - name: portfolio_risk
    description: One row per portfolio and confidence.
    config:
      contract: {enforced: true}
      meta: {grain: [portfolio, confidence]}
    data_tests: [grain]
    columns:
      - {name: portfolio, data_type: varchar, description: '{{ doc("portfolio") }}'}
      - {name: confidence, data_type: double, description: '{{ doc("confidence") }}'}
      - {name: exposure_brl, data_type: double, description: '{{ doc("exposure_brl") }}'}
      - {name: expected_loss_brl, data_type: double, description: '{{ doc("expected_loss_brl") }}'}
      - {name: loss_sd_brl, data_type: double, description: 'Standard deviation of the loss, before banding, in reais.'}
      - {name: var_brl, data_type: double, description: 'Value at risk, in reais.'}
      - name: expected_shortfall_brl
        data_type: double
        description: Mean loss in the tail beyond the confidence, in reais.
      - {name: economic_capital_brl, data_type: double, description: '{{ doc("economic_capital_brl") }}'}
      - name: certain_loss_brl
        data_type: double
        description: Loss on loans already in default, outside the Poisson count, in reais.
      - {name: loss_unit_brl, data_type: double, description: '{{ doc("loss_unit_brl") }}'}
      - name: banding_error
        data_type: double
        description: Relative change in the standard deviation caused by banding.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: performing_brl, data_type: double, description: 'The exposure that is not in default, R$.'}
      - {name: defaulted_brl, data_type: double, description: 'The exposure that is already in default, R$.'}
      - name: guarantees_brl
        data_type: double
        description: The part of the exposure that is guarantees given, after conversion factors, R$.
      - name: undrawn_brl
        data_type: double
        description: The part of the exposure that is undrawn limits, after conversion factors, R$.
      - name: irb_capital_brl
        data_type: double
        description: Capital by Basel's IRB formula at 99.9%, whatever the row's confidence, R$.
      - name: pd_basis
        data_type: varchar
        description: >
          Where the performing loans' pds came from: `tape`, `contract` (ratings/), `user` (a scale), `history`,
          `observed`, `provision`, `mean_provision` or `placeholder`. Several are joined by commas.
      - name: lgd_basis
        data_type: varchar
        description: >
          Where their lgds came from: `tape`, `contract`, `user`, `history`, `carteira`, `provision`, or `placeholder`,
          which is a total loss unless the seed was edited.
      - name: volatility_basis
        data_type: varchar
        description: >
          Where volatility came from: `user`, `history`, `pd_sd`, `arrears`, `seed` or `none`. Several are joined by
          commas.
      - name: placeholder_share
        data_type: double
        description: Share of the performing exposure whose pd is the seed's placeholder.
      - name: systematic_share
        data_type: double
        description: Share of the variance that comes from sectors' volatility.
      - name: flat_sector_share
        data_type: double
        description: Share of the performing loans' expected loss in sectors without volatility.
      - name: relative_sd
        data_type: double
        description: The sectors' volatility as a share of their expected loss, averaged by expected loss.
      - name: low_relative_sd
        data_type: double
        description: Its low end, where it comes from BCB's arrears, which later write-offs have raised since 2025.
      - {name: high_relative_sd, data_type: double, description: Its high end.}
      - name: flags
        data_type: varchar
        description: >
          `write_off_rule` if a volatility is the seed's or rests on arrears from 2025 on, or else `independent_sectors`
          if a tape's sectors were given no correlations.
      - name: securities_brl
        data_type: double
        description: The part of the exposure that is credit securities, interbank on-lending or retained risk.
      - name: joint_loss_sd_brl
        data_type: double
        description: The loss's standard deviation if all sectors moved together.
      - {name: source, data_type: varchar, description: '{{ doc("portfolio_source") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("portfolio_institution") }}'}
      - {name: scope, data_type: varchar, description: '{{ doc("portfolio_scope") }}'}

unit_tests:
  - name: defaulted_loans_shift_every_loss
    model: portfolio_risk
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
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_risk__banding_errors'), rows: []}
      - {input: ref('int_risk__irb'), rows: []}
    expect:
      format: csv
      rows: |
        expected_loss_brl,loss_sd_brl,var_brl,expected_shortfall_brl
        55,70,105,155

  - name: the_systematic_share_and_basels_capital
    model: portfolio_risk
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
      - {input: ref('stg_inputs__provenance'), rows: []}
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
    model: portfolio_risk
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
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_risk__banding_errors'), rows: []}
      - {input: ref('int_risk__irb'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,low_relative_sd,high_relative_sd,flags
        p,0.2,0.8,independent_sectors
        q,0.1,0.4,

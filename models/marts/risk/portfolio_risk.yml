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
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - name: securities_brl
        data_type: double
        description: The part of the exposure that is credit securities, interbank on-lending or retained risk.
      - name: joint_loss_sd_brl
        data_type: double
        description: The loss's standard deviation if all sectors moved together.
      - {name: source, data_type: varchar, description: '{{ doc("portfolio_source") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("portfolio_institution") }}'}
      - {name: scope, data_type: varchar, description: '{{ doc("portfolio_scope") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - name: standardised_capital_brl
        data_type: double
        description: '{{ doc("standardised_capital_brl") }}'

unit_tests:
  - name: a_past_month_is_left_to_the_history
    model: portfolio_risk
    description: >
      Only the latest month is here.
    given:
      - input: ref('int_risk__results')
        format: csv
        rows: |
          portfolio,past_month,var_brl
          p,,1
          q,2025-01-01,2
    expect:
      format: csv
      rows: |
        portfolio,var_brl
        p,1

name: custo_credito
profile: custo_credito
require-dbt-version: [">=1.11.0", "<1.12.0"]

flags:
  send_anonymous_usage_stats: false
  require_generic_test_arguments_property: true
  # A test waits for all its parents, so that a partial selection builds on an empty warehouse.
  indirect_selection: buildable
  # Logging every statement takes a tenth of a build. --log-level-file debug brings it back.
  log_level_file: info

clean-targets: [target]

on-run-start: "{{ check_vars() }}"
on-run-end: "{{ finish_build(results) }}"

seeds:
  custo_credito:
    +schema: seeds
    # Made afresh each time, so that a stored warehouse takes a seed that has gained a column.
    +full_refresh: true

# Unit tests check the formulas at the default vars. They are for `make test`, not for a user's build.
unit_tests:
  custo_credito:
    +enabled: "{{ (env_var('CUSTO_UNIT_TESTS', '') == '1') | as_bool }}"

models:
  custo_credito:
    +materialized: table
    raw:
      +schema: raw
    staging:
      +schema: staging
    intermediate:
      +schema: intermediate
    marts:
      +schema: marts
      +persist_docs: {relation: true, columns: true}

# docs/settings.md explains each of these.
vars:
  # SCR 3040
  scr3040_active_buckets: [
    110, 120, 130, 140, 150, 160, 165, 170, 175, 180, 190, 199,
    205, 210, 220, 230, 240, 245, 250, 255, 260, 270, 280, 290,
  ]
  scr3040_first_default_bucket: 240
  scr3040_last_credit_modality: 1399
  scr3040_receivables_modalities: [1402, 1403]
  scr3040_exchange_advances: [502, 503]
  scr3040_late_aggregate_code: 5
  scr3040_problem_asset_code: 19
  scr3040_prefixed_index: 11
  scr3040_real_currency: 790
  scr3040_dollar_currency: 220
  scr3040_first_contract_year: 1950
  max_rate_pct_aa: 9999.99

  # Calendar
  calendar_first_year: 1986
  calendar_last_year: 2099
  business_days_per_year: 252

  # ICC
  icc_first_month: "2013-01-01"
  icc_weights_month: "2015-01-01"
  icc_weights_carry_months: 24
  icc_public_run_off: classes
  icc_max_life_months: 240
  icc_contract_all_natures: true
  icc_warn_rate_coverage: 0.65
  icc_remainder_tolerance: 0.0005
  funding_min_coverage: 0.95
  scr3050_closing_days: 4
  scr_balance_tolerance: 0.1

  # Projection
  projection_months: 24
  projection_min_months: 24
  projection_min_errors: 12
  projection_range_share: 0.9

  # Curves and funding
  swap_curve_days: 750
  swap_curve_carry_days: 7
  funding_open_term_days: 30
  foreign_funding_days: 180

  # TPB
  tpb_window_months: 3
  tpb_fence_ranges: 1.5
  tpb_compound_cdi: false
  tpb_sgs_code: 20019

  # Accounts
  cosif_document: 4010
  cosif_first_month: "1994-07-01"
  cosif_identity_tolerance_brl: 1
  ifdata_tolerance: 0.05

  # Decomposition
  decomposition_default_basis: arrears
  decomposition_margin_years: 5
  decomposition_depreciation_pct: 20
  decomposition_min_cosif_coverage: 0.5
  decomposition_warn_cosif_coverage: 0.95

  # Cost function and bank spread
  cost_function_source: estimate
  cost_function_years: []
  cost_function_min_banks: 30
  cost_function_macro_segments: b1 b2
  bank_spread_default_term_months: 1
  bank_spread_fence_ranges: 3

  # CreditRisk+
  creditrisk_convention: fine
  creditrisk_scale: seed
  creditrisk_confidences: [0.5, 0.75, 0.95, 0.975, 0.99, 0.995, 0.9975, 0.999]
  creditrisk_contribution_confidence: 0.99
  creditrisk_grid_points: 16384
  creditrisk_loss_unit_brl: 0
  creditrisk_min_decembers: 8
  creditrisk_modality_correlation: 0.17
  default_horizon_months: 12

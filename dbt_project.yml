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

test-paths: [tests/dbt]
clean-targets: [target]

on-run-start: "{{ check_vars() }}"
on-run-end: "{{ finish_build(results) }}"

seeds:
  custo_credito:
    +schema: seeds

# `dbt test` runs the unit tests, and dbt docs shows them. A build leaves them out, since they hold for the default vars
# and take longer than the models. Only a build reads the variable, which is how dbt knows to parse the project again.
unit_tests:
  custo_credito:
    +enabled: "{{ (flags.WHICH not in ('build', 'run', 'seed') or env_var('CUSTO_UNIT_TESTS', '') == '1') | as_bool }}"

models:
  custo_credito:
    +materialized: table
    raw: {+schema: raw, +group: sources, +access: private}
    staging: {+schema: staging, +group: sources, +access: protected}
    # A topic's steps are its own. Other topics may read its marts, and the steps that it marks as protected here.
    intermediate:
      +schema: intermediate
      +access: private
      accounts:
        +group: accounts
        int_accounts__filings: {+access: protected}
        int_accounts__months: {+access: protected}
        int_accounts__notices: {+access: protected}
        int_accounts__semesters: {+access: protected}
        int_accounts__short_replies: {+access: protected}
        int_accounts__years: {+access: protected}
      audit: {+group: audit}
      banks:
        +group: banks
        int_banks__books: {+access: protected}
        int_banks__notices: {+access: protected}
      behaviour:
        +group: behaviour
        int_behaviour__estimates: {+access: protected}
        int_behaviour__links: {+access: protected}
      book: {+group: book}
      costs:
        +group: costs
        int_costs__notices: {+access: protected}
      curves:
        +group: curves
        int_curves__calendar: {+access: protected}
        int_curves__notices: {+access: protected}
        int_curves__served_days: {+access: protected}
        int_curves__spans: {+access: protected}
      decomposition:
        +group: decomposition
        int_decomposition__booked: {+access: protected}
        int_decomposition__components: {+access: protected}
        int_decomposition__lender_costs: {+access: protected}
        int_decomposition__revisions: {+access: protected}
        int_decomposition__statements: {+access: protected}
      history:
        +group: history
        int_history__scales: {+access: protected}
        int_history__sectors: {+access: protected}
      icc:
        +group: icc
        int_icc__checks: {+access: protected}
        int_icc__modality_rates: {+access: protected}
        int_icc__notices: {+access: protected}
        int_icc__rated_safras: {+access: protected}
        int_icc__safra_rates: {+access: protected}
        int_icc__segment_modalities: {+access: protected}
        int_icc__segment_rates: {+access: protected}
        int_icc__treatments: {+access: protected}
        contract:
          int_icc__contract_positions: {+access: protected}
          int_icc__contract_rates: {+access: protected}
        official:
          int_icc__official_balances: {+access: protected}
        public:
          int_icc__public_safras: {+access: protected}
          int_icc__public_series: {+access: protected}
          int_icc__published_segments: {+access: protected}
          int_icc__revisions: {+access: protected}
      lenders:
        +group: lenders
        int_lenders__kinds: {+access: protected}
        int_lenders__members: {+access: protected}
        int_lenders__profiles: {+access: protected}
        int_lenders__tax_rates: {+access: protected}
      pricing:
        +group: pricing
        int_pricing__assumptions: {+access: protected}
        int_pricing__books: {+access: protected}
        int_pricing__costs: {+access: protected}
        int_pricing__earnings: {+access: protected}
        int_pricing__notices: {+access: protected}
        int_pricing__portfolios: {+access: protected}
      projection: {+group: projection}
      quotes:
        +group: quotes
        int_quotes__notices: {+access: protected}
      risk:
        +group: risk
        int_risk__contributions: {+access: protected}
        int_risk__covariances: {+access: protected}
        int_risk__cumulative: {+access: protected}
        int_risk__exposures: {+access: protected}
        int_risk__standardised: {+access: protected}
        int_risk__latest_months: {+access: protected}
        int_risk__notices: {+access: protected}
        int_risk__portfolios: {+access: protected}
        int_risk__results: {+access: protected}
        int_risk__scr_classes: {+access: protected}
        int_risk__scale: {+access: protected}
        int_risk__scr_exposures: {+access: protected}
        int_risk__scr_loans: {+access: protected}
        int_risk__sectors: {+access: protected}
      scr:
        +group: scr
        int_scr3040__classified: {+access: protected}
        int_scr3040__months: {+access: protected}
        int_scr3040__products: {+access: protected}
        int_scr3040__repeated: {+access: protected}
        int_scr3040__vanished: {+access: protected}
        int_scr3050__months: {+access: protected}
      series:
        +group: series
        int_series__deflators: {+access: protected}
        int_series__editions: {+access: protected}
        int_series__indices: {+access: protected}
        int_series__law_checks: {+access: protected}
        int_series__months: {+access: protected}
        int_series__observations: {+access: protected}
        int_series__statutory_rates: {+access: protected}
      stress: {+group: stress}
      tpb:
        +group: tpb
        int_tpb__months: {+access: protected}
        int_tpb__notices: {+access: protected}
    marts:
      +schema: marts
      +access: public
      +persist_docs: {relation: true, columns: true}
      audit: {+group: audit}
      banks: {+group: banks}
      behaviour: {+group: behaviour}
      book: {+group: book}
      costs: {+group: costs}
      curves: {+group: curves}
      decomposition: {+group: decomposition}
      dimensions: {+group: dimensions}
      history: {+group: history}
      icc: {+group: icc}
      pricing: {+group: pricing}
      projection: {+group: projection}
      quotes: {+group: quotes}
      risk: {+group: risk}
      stress: {+group: stress}
      tpb: {+group: tpb}

# docs/settings.md explains each of these.
vars:
  # Law
  as_of: today
  cbs_ibs_credit_share: 0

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
  icc_break_share: 0.1
  funding_min_coverage: 0.95
  scr3050_closing_days: 4
  scr_balance_tolerance: 0.1

  # Projection
  projection_months: 24
  projection_min_months: 24
  projection_min_errors: 12
  projection_range_share: 0.9
  projection_revision_pp: 0.1
  projection_rival_share: 0.9
  selic_target_gap_pp: 0.1
  focus_window_days: 45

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
  ifdata_min_lender_share: 0.8

  # Decomposition
  decomposition_default_basis: arrears
  decomposition_margin_years: 5
  decomposition_depreciation_pct: 20
  decomposition_min_cosif_coverage: 0.5
  decomposition_warn_cosif_coverage: 0.95

  # Cost function and bank spread
  cost_function_source: estimate
  cost_function_floor_share: 0.5
  cost_function_floor_from: 2004
  cost_function_weigh_by_size: false
  cost_function_resamples: 200
  cost_function_confidence: 0.9
  cost_function_years: []
  cost_function_min_banks: 30
  cost_function_macro_segments: b1 b2
  cost_function_max_deposit_price: 1
  bank_spread_sgs_codes: [3955, 20786]
  bank_spread_max_income_pct_aa: 300
  bank_min_credit_share: 0.1
  bank_exchange_swing_pp: 0.5
  bank_peer_fence: 3
  bank_min_own_rate_share: 0.5
  bank_max_product_gap: 0.1
  bank_mix_factor: 2
  bank_spread_default_term_months: 1
  bank_spread_fence_ranges: 3

  # CreditRisk+
  creditrisk_convention: fine
  creditrisk_scale: seed
  history_min_defaults: 10
  history_miss_factor: 3
  creditrisk_confidences: [0.5, 0.75, 0.95, 0.975, 0.99, 0.995, 0.9975, 0.999]
  creditrisk_contribution_confidence: 0.99
  creditrisk_grid_points: 16384
  creditrisk_max_portfolios: 5000
  creditrisk_max_stressed: 20000
  creditrisk_loss_unit_brl: 0
  creditrisk_min_decembers: 8
  creditrisk_modality_correlation: 0.17
  default_horizon_months: 12
  late_from_days: 15
  loss_warn_share: 0.5

  # A book over time
  book_min_balance_brl: 1
  bridge_drawing_share: 0.03

  # Quotes
  quote_curve_days: 31
  quote_capital_warn_share: 0.2
  rate_card_terms: [6, 12, 24, 36, 48, 60]

  # Notices
  flag_min_share: 0.05
  revision_notice_pp: 0.1

models:
  - name: int_audit__flags
    description: One row per mart, key and flag.
    config:
      meta:
        grain: [mart, code, reference_month, year, method, institution, subject]
        nullable: [reference_month, year, method, institution, subject]
    data_tests: [grain]
    columns:
      - {name: figures, description: The mart's rows with this key and flag.}

unit_tests:
  - name: each_flag_is_counted_under_its_figures_key
    model: int_audit__flags
    description: A bank's components share one key.
    given:
      - input: ref('bank_credit_cost')
        format: csv
        rows: |
          year,bank,component,flags
          2020,a,funding,"part_year, on_lending"
          2020,a,margin,part_year
          2020,b,margin,
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,institution,segment,flags
          2020-01-01,public,all,pj,short_history
      - {input: ref('aumann_shapley_prices'), rows: []}
      - {input: ref('portfolio_history'), rows: []}
      - {input: ref('portfolio_bridge'), rows: []}
      - {input: ref('largest_borrowers'), rows: []}
      - {input: ref('roll_rates'), rows: []}
      - {input: ref('vintage_defaults'), rows: []}
      - {input: ref('observed_behaviour'), rows: []}
      - {input: ref('bank_benchmark'), rows: []}
      - {input: ref('bank_icc'), rows: []}
      - {input: ref('bank_profit'), rows: []}
      - {input: ref('bank_rates'), rows: []}
      - {input: ref('bank_spread_decomposition'), rows: []}
      - {input: ref('bank_spread_funnel'), rows: []}
      - {input: ref('cost_function_coefficients'), rows: []}
      - {input: ref('cost_function_fit'), rows: []}
      - {input: ref('cost_function_panel'), rows: []}
      - {input: ref('cost_function_regularity'), rows: []}
      - {input: ref('cost_function_runs'), rows: []}
      - {input: ref('estimated_correlations'), rows: []}
      - {input: ref('estimated_scale'), rows: []}
      - {input: ref('exposure_funnel'), rows: []}
      - {input: ref('icc_backtest'), rows: []}
      - {input: ref('icc_by_modality'), rows: []}
      - {input: ref('icc_by_safra'), rows: []}
      - {input: ref('icc_change'), rows: []}
      - {input: ref('icc_change_by_modality'), rows: []}
      - {input: ref('icc_comparison'), rows: []}
      - {input: ref('icc_decomposition'), rows: []}
      - {input: ref('icc_decomposition_comparison'), rows: []}
      - {input: ref('icc_decomposition_detail'), rows: []}
      - {input: ref('icc_projection'), rows: []}
      - {input: ref('icc_what_if'), rows: []}
      - {input: ref('lender_costs'), rows: []}
      - {input: ref('lender_group_comparison'), rows: []}
      - {input: ref('loan_final_rates'), rows: []}
      - {input: ref('loan_prices'), rows: []}
      - {input: ref('loan_pricing'), rows: []}
      - {input: ref('loan_pricing_statement'), rows: []}
      - {input: ref('loan_quotes'), rows: []}
      - {input: ref('loss_distribution'), rows: []}
      - {input: ref('new_loan_rates'), rows: []}
      - {input: ref('observed_default_rates'), rows: []}
      - {input: ref('portfolio_risk'), rows: []}
      - {input: ref('portfolio_stress'), rows: []}
      - {input: ref('raroc_curve'), rows: []}
      - {input: ref('rate_card'), rows: []}
      - {input: ref('risk_backtest'), rows: []}
      - {input: ref('risk_contributions'), rows: []}
      - {input: ref('swap_curve'), rows: []}
      - {input: ref('swap_curve_days'), rows: []}
      - {input: ref('tpb'), rows: []}
      - {input: ref('tpb_by_indexer'), rows: []}
      - {input: ref('tpb_funnel'), rows: []}
      - {input: ref('tpb_percentiles'), rows: []}
      - {input: ref('tpb_retention'), rows: []}
      - {input: ref('provision_shortfalls'), rows: []}
      - {input: ref('quote_schedules'), rows: []}
      - {input: ref('quote_traces'), rows: []}
      - {input: ref('icc_revisions'), rows: []}
      - {input: ref('credit_monthly'), rows: []}
      - {input: ref('icc_forecast_accuracy'), rows: []}
      - {input: ref('icc_decomposition_by_product'), rows: []}
      - {input: ref('icc_scenarios'), rows: []}
    expect:
      format: csv
      rows: |
        mart,year,institution,subject,code,figures
        bank_credit_cost,2020,a,,part_year,2
        bank_credit_cost,2020,a,,on_lending,1
        icc,2020,all,pj,short_history,1

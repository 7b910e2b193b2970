exposures:
  - name: report
    label: The HTML report
    type: dashboard
    description: What `custo report` draws from the published copy.
    owner: {name: custo-credito}
    depends_on:
      - ref('icc')
      - ref('icc_by_modality')
      - ref('icc_by_safra')
      - ref('icc_decomposition')
      - ref('tpb')
      - ref('tpb_percentiles')
      - ref('aumann_shapley_prices')
      - ref('portfolio_risk')
      - ref('loss_distribution')
      - ref('raroc_curve')
      - ref('dim_segment')
      - ref('input_coverage')
      - ref('input_problems')

  - name: published_copy
    label: The published copy, for BI tools and xlsx
    type: application
    description: Every mart as Parquet and in a DuckDB file, under `published/`. `custo export` writes it to xlsx.
    owner: {name: custo-credito}
    depends_on:
      - ref('aumann_shapley_prices')
      - ref('bank_spread_decomposition')
      - ref('bank_spread_funnel')
      - ref('cost_function_coefficients')
      - ref('cost_function_panel')
      - ref('cost_function_regularity')
      - ref('dim_institution')
      - ref('dim_modality')
      - ref('dim_month')
      - ref('dim_segment')
      - ref('icc')
      - ref('icc_backtest')
      - ref('icc_by_modality')
      - ref('icc_by_safra')
      - ref('icc_change')
      - ref('icc_comparison')
      - ref('icc_decomposition')
      - ref('icc_decomposition_comparison')
      - ref('icc_decomposition_detail')
      - ref('icc_projection')
      - ref('icc_what_if')
      - ref('input_coverage')
      - ref('input_files')
      - ref('input_problems')
      - ref('lender_costs')
      - ref('loan_final_rates')
      - ref('loan_prices')
      - ref('loan_pricing')
      - ref('loan_pricing_statement')
      - ref('loss_distribution')
      - ref('observed_default_rates')
      - ref('portfolio_risk')
      - ref('raroc_curve')
      - ref('result_warnings')
      - ref('risk_contributions')
      - ref('swap_curve')
      - ref('swap_curve_days')
      - ref('tpb')
      - ref('tpb_by_indexer')
      - ref('tpb_funnel')
      - ref('tpb_percentiles')
      - ref('tpb_retention')

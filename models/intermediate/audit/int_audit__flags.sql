-- Every flag of every mart of figures, with the number of rows that carry it. Rows that always share their flags, such
-- as a bank's five components or a portfolio's obligors, are counted under one key.

{% set lender_month = {'month': 'reference_month', 'who': 'institution'} %}
{% set icc_month = dict(lender_month, method='method') %}
{% set lender_year = {'year': 'year', 'who': 'institution'} %}
{% set icc_year = dict(lender_year, method='method') %}

{% for marts, key in [
    (['icc', 'icc_change', 'icc_comparison'], dict(icc_month, subject='segment')),
    (['icc_by_modality', 'icc_change_by_modality'], dict(icc_month, subject='modality_key')),
    (['icc_by_safra'], icc_month),
    (['new_loan_rates', 'icc_revisions'], {'month': 'reference_month', 'subject': 'segment'}),
    (['credit_monthly'], {'month': 'reference_month', 'subject': 'subject'}),
    (['icc_forecast_accuracy'], {'subject': 'segment'}),
    (['icc_projection'], {'month': 'origin_month', 'subject': 'scenario'}),
    (['icc_backtest'], {'month': 'origin_month', 'subject': 'segment'}),
    (['swap_curve'], {'month': month_of('curve_date'), 'subject': 'curve_date'}),
    (['swap_curve_days'], {'month': month_of('calendar_date'), 'subject': 'calendar_date'}),
    (['tpb', 'tpb_percentiles', 'exposure_funnel', 'provision_shortfalls'], lender_month),
    (['portfolio_history', 'portfolio_bridge', 'largest_borrowers', 'roll_rates', 'vintage_defaults'], lender_month),
    (['observed_behaviour'], dict(lender_month, subject='modality_key')),
    (['tpb_by_indexer', 'tpb_funnel'], {'month': 'reference_month'}),
    (['tpb_retention'], {'month': 'quarter_start'}),
    (['icc_decomposition'], dict(icc_year, subject="segment || ', ' || component")),
    (['icc_decomposition_detail'], dict(icc_year, subject='segment')),
    (['icc_decomposition_comparison', 'icc_what_if'], icc_year),
    (['icc_decomposition_by_product'], {'year': 'year', 'subject': "segment || ', ' || product"}),
    (['icc_scenarios'], {'year': 'year', 'method': 'method', 'subject': 'what_if'}),
    (['lender_costs', 'cost_function_panel', 'cost_function_regularity'], lender_year),
    (['bank_credit_cost', 'bank_profit'], {'year': 'year', 'who': 'bank'}),
    (['bank_benchmark'], {'month': 'reference_month', 'who': 'bank'}),
    (['bank_icc'], {'month': 'reference_month', 'who': 'bank', 'subject': 'product'}),
    (['bank_rates'], dict(lender_month, subject="modality_key || ', ' || credit_line")),
    (['lender_group_comparison'], {'year': 'year', 'subject': "lender_group || ', ' || component"}),
    (['aumann_shapley_prices'], dict(lender_year, subject='product')),
    (['bank_spread_decomposition'], dict(lender_year, subject='component')),
    (['cost_function_fit', 'bank_spread_funnel', 'risk_backtest'], {'year': 'year'}),
    (['cost_function_coefficients', 'cost_function_runs'], {'year': 'last_year'}),
    (['estimated_scale'], {'subject': 'rating'}),
    (['estimated_correlations'], {'subject': "sector_a || ', ' || sector_b"}),
    (['observed_default_rates'], dict(lender_month, subject='rating')),
    ([
        'portfolio_risk', 'loss_distribution', 'risk_contributions', 'portfolio_stress', 'loan_pricing', 'loan_prices',
        'loan_pricing_statement', 'loan_final_rates', 'raroc_curve', 'rate_card',
    ], {'subject': 'portfolio'}),
    (['loan_quotes', 'quote_schedules', 'quote_traces'], {'subject': 'quote'}),
] %}
    {% for mart in marts %}
        select
            {{ figure_key(mart, **key) }},
            code,
            count(*) as figures
        from (
            select
                *,
                unnest({{ codes_in('flags') }}) as code
            from {{ ref(mart) }}
            where flags is not null
        )
        group by all
        {{ 'union all' if not loop.last }}
    {% endfor %}
    {{ 'union all' if not loop.last }}
{% endfor %}

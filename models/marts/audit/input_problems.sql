-- What was wrong and where. docs/inputs.md gives the outcome of each problem.

with problems as (
    {% for model in [
        'int_audit__file_problems', 'int_audit__scr3040_problems', 'int_icc__official_problems', 'int_icc__problems',
        'int_audit__curve_problems', 'int_tpb__problems', 'int_accounts__problems', 'int_costs__problems',
        'int_audit__risk_problems', 'int_audit__scale_problems', 'int_audit__pricing_problems',
        'int_banks__problems'
    ] %}
        select * from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    source,
    problem,
    case
        when problem in (
                'duplicate_file', 'superseded_file', 'revised_series', 'nature_outside_3050', 'not_own_risk',
                'approximate_loan_rate', 'conglomerate_basis_changes', 'meaningless_prices'
            ) then 'resolved'
        else 'warning'
    end as severity,
    file_name,
    line,
    institution,
    reference_month,
    amount_brl,
    detail,
    {{ is_synthetic() }} as is_synthetic
from problems

-- Ours. The change in a segment's interest that would leave its margin as it is. The taxable result is grossed up to
-- the new income tax, and indirect taxes are charged on the new margin. Volumes do not move. As in the decomposition,
-- the whole book's result says whether income tax is due, and its base whether CBS and IBS are.

with books as (
    select
        *,
        coalesce(cbs_ibs_share, 0) as old_share,
        (old_default_brl - default_cost_brl) * (1 - old_share) as shift_brl,
        max(result_brl) filter (where segment = 'total') over book as book_brl,
        max(result_brl - shift_brl) filter (where segment = 'total') over book as shifted_book_brl,
        max(cbs_ibs_base_brl) filter (where segment = 'total') over book < 0 as has_no_base
    from {{ ref('int_decomposition__what_if_costs') }}
    window book as (partition by year, method, institution, what_if, range_end)
),

changes as (
    select
        *,
        administrative_brl * (1 + coalesce(admin_change_pct, 0) / 100) as new_administrative_brl,
        if(has_no_base, 0, {{ cbs_ibs_share('new_cbs_ibs_rate') }}) as new_share,
        if(shifted_book_brl > 0, if(book_brl > 0, taxable_brl, result_brl) - shift_brl, 0) as taxed_brl,
        (taxed_brl * (new_income_tax_pct - irpj_pct - csll_pct) + jcp_brl * (new_jcp_irrf_pct - jcp_irrf_pct))
        / (100 - new_income_tax_pct) as result_change_brl,
        margin_brl * (new_pis_cofins_pct - pis_pct - cofins_pct) / 100
        + new_share * (margin_brl - {{ deductible('new_default_brl', 'new_administrative_brl') }})
        - old_share * (margin_brl - {{ deductible('old_default_brl', 'administrative_brl') }}) as tax_change_brl
    from books
)

select
    year,
    method,
    institution,
    segment,
    what_if,
    range_end,
    is_seeded,
    is_mixed,
    is_additive,
    mean_balance_brl,
    mean_balance_brl * coalesce(funding_change_pp, 0) / 100 as funding_change_brl,
    (
        new_default_brl - old_default_brl + new_administrative_brl - administrative_brl
        + result_change_brl + tax_change_brl
    ) / (1 - new_pis_cofins_pct / 100 - new_share)
    + iof_brl * coalesce(iof_change_pct, 0) / 100 + funding_change_brl as change_brl,
    rates_from_memory,
    nullif(concat_ws(
        ', ',
        case when new_default_brl + new_pis_cofins_pct + new_income_tax_pct is null then 'unknown_year' end,
        {{ stale_law('make_date(cast(taxes_as_in_year as integer), 1, 1)') }}
    ), '') as flags
from changes

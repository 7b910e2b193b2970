-- The adjusted ICC in BCB's five components. Estudo Especial 51. The estimators of default cost, administrative cost
-- and income tax are ours, since the paper defers them to a text that we do not have.

with components as (
    select
        components.* replace (concat_ws(', ', components.flags, case
            when components.component in ('default', 'margin') and {{ is_large_revision('revisions.default_pp') }}
                or components.component = 'margin' and {{ is_large_revision('revisions.adjusted_icc_pp') }}
                then 'revised_figure'
        end) as flags),
        late.interest_on_arrears_pp
    from {{ ref('int_decomposition__components') }} as components
    left join {{ ref('int_decomposition__revisions') }} as revisions
        on {{ same_values('components', 'revisions', ['year', 'method', 'segment']) }}
    left join {{ ref('int_decomposition__late_interest') }} as late
        on {{ same_values('components', 'late', ['year', 'institution', 'segment']) }}
            and replace(components.method, 'published', 'public') = late.method and components.component = 'margin'
    where components.method != 'booked'
),

figures as (
    select
        year,
        method,
        institution,
        segment,
        component,
        value_pp,
        share_of_icc,
        share_of_spread,
        basis,
        amount_brl,
        mean_balance_brl,
        adjusted_icc_pct_aa,
        is_part_year,
        is_additive,
        cosif_coverage,
        {{ is_synthetic() }} as is_synthetic,
        flags,
        rates_from_memory,
        low_pp,
        high_pp,
        interest_on_arrears_pp,
        interest_on_arrears_pp / 100 * mean_balance_brl as interest_on_arrears_brl
    from components
)

{{ with_quality(
    'figures', bounds_of='icc_decomposition', from_memory=true,
    newer=['interest_on_arrears_pp', 'interest_on_arrears_brl']
) }}

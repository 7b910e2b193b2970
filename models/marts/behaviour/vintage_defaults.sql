-- Ours. Of the loans granted in each month, those that had ever defaulted by each age. A loan counts from when it is
-- first seen. A safra older than the first filing has no rows, since its early defaults were not seen, and nor has an
-- age without a filing. After a missing filing, a default that began and ended in the gap is not counted.

with loans as (
    select
        institution,
        min(reference_month) as seen_month,
        arg_min(modality_key, reference_month) as modality_key,
        arg_min_null(safra_month, reference_month) as safra_month,
        coalesce(arg_min_null(granted_brl, reference_month), arg_min(to_brl, reference_month)) as granted_brl,
        min(reference_month) filter (where is_default) as default_month,
        arg_min(to_brl, reference_month) filter (where is_default) as defaulted_brl
    from {{ ref('int_behaviour__events') }}
    group by institution, first_key
),

alike as (
    select
        * exclude (granted_brl, defaulted_brl),
        count(*) as loans,
        sum(granted_brl) as granted_brl,
        sum(defaulted_brl) as defaulted_brl
    from loans
    group by all
),

months as (
    select
        *,
        min(reference_month) over filed as first_month,
        max(if(is_consecutive or previous_month is null, null, reference_month)) over filed as last_gap_month
    from {{ ref('int_scr3040__months') }}
    window filed as (partition by institution order by reference_month)
),

counted as (
    select
        alike.institution,
        alike.modality_key,
        alike.safra_month,
        cast(date_diff('month', alike.safra_month, months.reference_month) as integer) as months_on_book,
        months.reference_month,
        cast(sum(alike.loans) as bigint) as loans,
        cast(sum(if(alike.default_month <= months.reference_month, alike.loans, 0)) as bigint) as defaulted_loans,
        sum(alike.granted_brl) as granted_brl,
        sum(if(alike.default_month <= months.reference_month, alike.defaulted_brl, 0)) as defaulted_brl,
        case when months.last_gap_month > alike.safra_month then 'filing_gap' end as flags
    from alike
    inner join months on alike.institution = months.institution and alike.seen_month <= months.reference_month
    where alike.safra_month between months.first_month and alike.seen_month
    group by all
),

figures as (
    select
        * exclude (flags),
        defaulted_loans / loans as default_share,
        {{ wilson('defaulted_loans', 'loans', -1) }} as share_low,
        {{ wilson('defaulted_loans', 'loans', 1) }} as share_high,
        {{ is_synthetic() }} as is_synthetic,
        flags
    from counted
)

{{ with_quality('figures') }}

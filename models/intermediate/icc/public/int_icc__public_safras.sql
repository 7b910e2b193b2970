-- Ours. What the run-off needs of each month: concessions C, the entry share min(1, C / S), and the mean life, which by
-- Little's law is the last twelve months' balances over their concessions. A month missing from the series takes the
-- last year's mean concessions. Under `proportional`, the first month's whole balance is taken as new.

{% set is_proportional = "'" ~ var('icc_public_run_off') ~ "' = 'proportional'" %}

with known as (
    select
        reference_month,
        modality_key,
        balance_brl,
        granted_brl,
        avg(granted_brl) over last_year as mean_granted_brl,
        least({{ var('icc_max_life_months') }}, greatest(1, coalesce(
            sum(balance_brl) over last_year / nullif(sum(granted_brl) over last_year, 0),
            {{ var('icc_max_life_months') }}
        ))) as life_months
    from {{ ref('int_icc__public_series') }}
    where balance_brl is not null and granted_brl is not null
    window last_year as (partition by modality_key order by reference_month range interval 11 month preceding)
),

months as (
    select
        modality_key,
        min(reference_month) as first_month,
        arg_min(greatest(0, balance_brl - granted_brl), reference_month) as opening_brl,
        unnest(cast(generate_series(first_month, max(reference_month), interval 1 month) as date[])) as safra_month
    from known
    group by modality_key
),

filled as (
    select
        months.safra_month as reference_month,
        months.modality_key,
        case when {{ is_proportional }} then 'proportional' else codes.run_off end as run_off,
        date_diff('month', months.first_month, months.safra_month) as history_months,
        case when {{ is_proportional }} then 0 else months.opening_brl end as opening_brl,
        known.reference_month < months.safra_month as is_gap,
        known.balance_brl,
        known.mean_granted_brl,
        known.life_months,
        case when is_gap then known.mean_granted_brl else known.granted_brl end as size_brl,
        case
            when size_brl >= known.balance_brl or ({{ is_proportional }} and history_months = 0) then 1
            else size_brl / known.balance_brl
        end as entry_share
    from months
    asof inner join known on months.modality_key = known.modality_key and months.safra_month >= known.reference_month
    inner join {{ ref('modality_series') }} as codes on months.modality_key = codes.modality_key
)

select
    * rename (size_brl as granted_brl),
    sum({{ log_survival('entry_share') }}) over (partition by modality_key order by reference_month) as log_survival
from filled

-- Ours. The months in which BCB moved loans between modalities, so that a change in the balance is no lending. Either a
-- modality is split out of Outros, or its balance grows by `icc_break_share` more than was lent. Revolving and dollar
-- lines can do that without a break. What a split modality gains, its cell's Outros loses.

with series as (
    select * from {{ ref('int_icc__public_series') }}
),

gains as (
    select
        later.reference_month,
        later.modality_key,
        modalities.segment,
        codes.is_split_from_outros
    from series as later
    inner join {{ ref('modalities') }} as modalities on later.modality_key = modalities.modality_key
    inner join {{ ref('modality_series') }} as codes on later.modality_key = codes.modality_key
    left join series as earlier
        on later.modality_key = earlier.modality_key
            and later.reference_month = {{ add_months('earlier.reference_month', 1) }}
    where not (modalities.is_revolving or codes.is_dollar_line)
        and {{ add_months('later.reference_month', -1) }} in (select series.reference_month from series)
        and later.balance_brl - later.granted_brl
        > (1 + {{ var('icc_break_share') }})
        * coalesce(earlier.balance_brl, case when codes.is_split_from_outros then 0 end)
)

select
    reference_month,
    modality_key
from gains
union
select
    gains.reference_month,
    outros.modality_key
from gains
inner join {{ ref('modalities') }} as outros on gains.segment = outros.segment and outros.proxy_modality_key is not null
where gains.is_split_from_outros

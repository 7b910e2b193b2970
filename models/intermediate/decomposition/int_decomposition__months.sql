-- Each ICC with the monthly figures that its decomposition needs. `published` borrows from `public` what BCB does not
-- publish or was not given: IOF, the share of on-lending, and funding for a segment without its spread. A month's
-- revision says little of its year's, which int_decomposition__revisions measures.

with modalities as (
    select
        rates.reference_month,
        rates.method,
        rates.institution,
        members.segment,
        -- Card purchases are never late: an unpaid bill has become revolving credit.
        {{ weighted_mean(
            'coalesce(rates.past_due_90_brl / rates.balance_brl, case when modalities.is_interest_free then 0 end)',
            'rates.balance_brl'
        ) }} as arrears,
        {{ weighted_mean('cast(modalities.is_on_lending as integer)', 'rates.balance_brl') }} as on_lending_share
    from {{ ref('int_icc__modality_rates') }} as rates
    inner join {{ ref('int_icc__segment_modalities') }} as members on rates.modality_key = members.modality_key
    inner join {{ ref('modalities') }} as modalities on rates.modality_key = modalities.modality_key
    group by all
),

icc as (
    select
        * replace ({{ flags_without('flags', 'revised_figure') }} as flags),
        replace(method, 'published', 'public') as lending_method
    from {{ ref('icc') }}
)

select
    icc.reference_month,
    icc.method,
    icc.institution,
    icc.segment,
    icc.balance_brl,
    icc.icc_pct_aa,
    coalesce(icc.funding_pct_aa, lent.funding_pct_aa) as funding_pct_aa,
    case when icc.funding_pct_aa is null then lent.method else icc.method end as funding_basis,
    rates.iof_pct_am,
    coalesce(series.value / 100, modalities.arrears) as arrears_share,
    modalities.on_lending_share,
    concat_ws(', ', icc.flags, case when icc.funding_pct_aa is null then lent.flags end) as icc_flags
from icc
inner join {{ ref('segments') }} as segments on icc.segment = segments.segment
left join icc as lent
    on {{ same_values('icc', 'lent', ['reference_month', 'institution', 'segment']) }}
        and icc.lending_method = lent.method
left join modalities
    on {{ same_values('icc', 'modalities', ['reference_month', 'institution', 'segment']) }}
        and icc.lending_method = modalities.method
left join {{ ref('int_icc__segment_rates') }} as rates
    on {{ same_values('icc', 'rates', ['reference_month', 'institution', 'segment']) }}
        and icc.lending_method = rates.method
left join {{ ref('int_series__months') }} as series
    on icc.reference_month = series.reference_month
        and segments.sgs_arrears_code = series.sgs_code
        and icc.lending_method = 'public'
where icc.icc_pct_aa is not null and icc.balance_brl > 0

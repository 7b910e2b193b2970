-- A modality's monthly portfolio rate, annualised. Nota Técnica 45, section 2 and equation 9. A modality that borrows
-- another's rates (section 4.3) is flagged.

with computed as (
    select
        *,
        {{ annualise('rate_pct_am') }} as icc_pct_aa,
        {{ covered_funding() }} as funding_pct_aa
    from {{ ref('int_icc__modality_rates') }}
),

codes as (
    select * from {{ ref('modality_series') }}
),

methods as (
    select * from computed
    union all by name
    select
        series.reference_month,
        'published' as method,
        'all' as institution,
        codes.modality_key,
        balances.balance_brl,
        series.value as icc_pct_aa
    from codes
    inner join {{ ref('int_series__months') }} as series on codes.sgs_icc_code = series.sgs_code
    left join {{ ref('int_icc__public_series') }} as balances
        on codes.modality_key = balances.modality_key and series.reference_month = balances.reference_month
),

figures as (
    select
        methods.reference_month,
        methods.method,
        methods.institution,
        modalities.segment,
        modalities.modality,
        methods.modality_key,
        methods.balance_brl,
        methods.icc_pct_aa,
        -- The funding of `public` is its cell's, in reais, and says nothing of a dollar line.
        case when methods.method != 'public' or codes.is_dollar_line is not true then methods.funding_pct_aa end
            as funding_pct_aa,
        case when methods.method != 'public' or codes.is_dollar_line is not true then methods.icc_pct_aa end
        - methods.funding_pct_aa as spread_pp,
        methods.rate_coverage,
        methods.funding_coverage,
        codes.sgs_icc_code,
        {{ is_synthetic() }} as is_synthetic,
        methods.index_basis,
        methods.index_fallback_share,
        concat_ws(
            ', ',
            filed.flags,
            {{ coverage_flags('methods') }},
            case
                when methods.method = 'official' and modalities.proxy_modality_key is not null
                    or methods.method = 'public'
                    and coalesce(codes.public_proxy_modality_key, modalities.proxy_modality_key) is not null
                    then 'stand_in_rate'
            end
        ) as flags
    from methods
    inner join {{ ref('modalities') }} as modalities on methods.modality_key = modalities.modality_key
    left join codes on methods.modality_key = codes.modality_key
    left join {{ ref('int_icc__flags') }} as filed
        on {{ same_values('methods', 'filed', ['reference_month', 'method', 'institution']) }}
)

{{ with_quality('figures', bounds_of='icc_by_modality') }}

-- A sector's relative volatility is the user's; else its history's, if chosen; else its weighted pd_sd over its
-- weighted pd (CreditRisk+, 1997, appendix A7); else, for a 3040's modality, that of BCB's arrears or of the seed.
-- Specific risk has none. Under the csfb convention pd and pd_sd are first scaled to keep the expected loss of
-- exposures rounded up.

with exposures as (
    select
        exposures.*,
        portfolios.reference_month,
        coalesce(ceil(exposures.size_brl / portfolios.csfb_unit_brl), exposures.size_brl) as divisor
    from {{ ref('int_risk__exposures') }} as exposures
    inner join {{ ref('int_risk__portfolios') }} as portfolios on exposures.portfolio = portfolios.portfolio
    where exposures.random_loss_brl > 0
),

sectors as (
    select
        portfolio,
        reference_month,
        sector,
        modality_key,
        sum(random_loss_brl) as random_loss_brl,
        sum(random_loss_brl * size_brl) as own_variance,
        nullif(sum(loss_volatility_brl / divisor) / sum(random_loss_brl / divisor), 0) as scale_sd
    from exposures
    group by all
),

-- No distribution can be computed past this ratio. The row that is refused is the tape's worst, or else the scale's.
wild as (
    select
        sectors.portfolio,
        sectors.sector,
        coalesce(
            arg_max((loans.file_name, loans.line), loans.loss_volatility_brl / nullif(loans.random_loss_brl, 0)),
            (
                select arg_max((scale.file_name, scale.line), scale.pd_sd / nullif(scale.pd, 0))
                from {{ ref('stg_assumptions__rows') }} as scale
            )
        ) as place
    from sectors
    left join {{ ref('int_risk__tape_loans') }} as loans
        on sectors.portfolio = loans.portfolio and sectors.sector = loans.sector
    where sectors.scale_sd > 50
    group by sectors.portfolio, sectors.sector
),

typed_names as (
    select distinct unnest([sector_a, sector_b]) as typed_name from {{ ref('stg_assumptions__rows') }}
),

-- The user may name a modality by its key or, failing that, by the part after the dot. `typed_name` is its name in
-- the correlations.
named as (
    select
        sectors.*,
        coalesce(typed_names.typed_name, {{ slug("split_part(sectors.sector, '.', -1)") }}) as typed_name
    from sectors
    left join typed_names on {{ slug('sectors.sector') }} = typed_names.typed_name
)

select
    named.portfolio,
    named.reference_month,
    named.sector,
    named.typed_name,
    named.modality_key,
    named.random_loss_brl,
    named.own_variance,
    case
        when named.sector = 'specific' then 0
        when wild.place is not null and coalesce(typed.relative_sd, past.relative_sd) is null
            then {{ refuse('wild.place[1]', 'wild.place[2]', gettext(
                "the sector's pd_sd is over the limit of 50 times its pd; is one a percentage and the other a fraction?"
            )) }}
        else coalesce(typed.relative_sd, past.relative_sd, named.scale_sd, arrears.relative_sd, seeded.relative_sd, 0)
    end as relative_sd,
    case
        when named.sector = 'specific' then null
        when typed.relative_sd is not null then 'user'
        when past.relative_sd is not null then 'history'
        when named.scale_sd is not null then 'pd_sd'
        when arrears.relative_sd is not null then 'arrears'
        when seeded.relative_sd is not null then 'seed'
        else 'none'
    end as volatility_basis,
    {% for end in ['low', 'high'] %}
        case when volatility_basis = 'arrears' then arrears.{{ end }}_relative_sd / arrears.relative_sd else 1 end
            as {{ end }}_share,
    {% endfor %}
    volatility_basis = 'seed' or (volatility_basis = 'arrears' and arrears.has_write_off_rule) as has_write_off_rule
from named
left join wild on named.portfolio = wild.portfolio and named.sector = wild.sector
left join {{ ref('stg_assumptions__rows') }} as typed
    on typed.sector in ({{ sector_spellings('named.sector') }}) and typed.relative_sd is not null
left join {{ ref('int_history__sectors') }} as past
    on named.typed_name = past.sector_a and past.sector_a = past.sector_b and past.is_chosen
left join {{ ref('int_risk__arrears') }} as arrears
    on named.modality_key = arrears.sector_a and arrears.sector_a = arrears.sector_b
        and {{ was_known('arrears', 'named.reference_month') }}
left join {{ ref('sector_volatilities') }} as seeded on named.modality_key = seeded.sector
qualify row_number() over (partition by named.portfolio, named.sector order by length(typed.sector) desc) = 1

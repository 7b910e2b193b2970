-- Ours. Each class of exposures under each stress. A stress acts on its sector, or on all, and a sector's own row comes
-- before the general one. No pd or lgd passes one. The largest borrowers are so by exposure, and their loss becomes
-- certain. A stress that gives one modality under both its names is refused.

with stresses as (
    select
        file_name,
        sheet,
        line,
        stress,
        sector,
        pd_multiplier,
        lgd_add,
        largest_defaults
    from {{ ref('stg_assumptions__rows') }}
    where kind = 'stress'
    union all by name
    select * from {{ ref('stresses') }}
    where stress not in (
            select typed.stress from {{ ref('stg_assumptions__rows') }} as typed
            where typed.kind = 'stress'
        )
),

by_sector as (
    select
        stresses.* replace (
            case
                when row_number() over same > 1 then {{ refuse_second('sectors.sector', 'stresses') }}
                else sectors.sector
            end as sector
        ),
        stresses.sector as typed_name
    from (select distinct classes.sector from {{ ref('int_stress__classes') }} as classes) as sectors
    inner join stresses on stresses.sector in ({{ sector_spellings('sectors.sector') }})
    window same as (
        partition by stresses.stress, sectors.sector order by stresses.file_name, stresses.sheet, stresses.line
    )
),

met as (
    select
        classes.*,
        names.stress,
        classes.at_risk_brl / nullif(classes.performing_brl, 0) as lgd,
        coalesce(own.pd_multiplier, general.pd_multiplier, 1) as pd_multiplier,
        coalesce(own.lgd_add, general.lgd_add, 0) as lgd_add,
        coalesce(own.largest_defaults, general.largest_defaults, 0) as largest_defaults,
        if(own.largest_defaults is null, null, own.typed_name) as ranked_within
    from {{ ref('int_stress__classes') }} as classes
    cross join (select distinct stresses.stress from stresses) as names
    left join stresses as general on names.stress = general.stress and general.sector is null
    left join by_sector as own on names.stress = own.stress and classes.sector = own.sector
),

stressed as (
    select
        *,
        least(1, greatest(0, lgd + lgd_add)) as new_lgd,
        coalesce(pd_multiplier * random_loss_brl / nullif(at_risk_brl, 0), 0) as new_pd,
        sum(borrowers) over (
            partition by portfolio, stress, ranked_within
            order by
                size_brl / nullif(lgd, 0) desc nulls last, sector asc, lgd_class asc, pd_class asc
            rows unbounded preceding
        ) - borrowers as larger_borrowers,
        case
            when new_pd >= 1 then 1
            when borrowers > 0 then least(1, greatest(0, (largest_defaults - larger_borrowers) / borrowers))
            else 0
        end as defaulted_share
    from met
)

select
    portfolio,
    stress,
    sector,
    size_class,
    lgd_class,
    pd_class,
    least(exposure_brl - performing_brl, greatest(0, certain_loss_brl + lgd_add * (exposure_brl - performing_brl)))
        as certain_loss_brl,
    defaulted_share * performing_brl * new_lgd as new_loss_brl,
    (1 - defaulted_share) * performing_brl * new_lgd * new_pd as random_loss_brl,
    size_brl * new_lgd / nullif(lgd, 0) as size_brl
from stressed

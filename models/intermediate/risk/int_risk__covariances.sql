-- What each real of a sector's expected loss adds to the variance: the sum over sectors l of rho s s_l EL_l. Bürgisser,
-- Kurth, Wagner and Wolf, "Integrating correlations" (1999). Between two sectors of the user's matrix, or of the
-- history's if chosen, a pair that it omits is zero. Other pairs of modalities take BCB's arrears, or the var; a tape's
-- are independent.

with typed as (
    select *
    from (
        select
            sector_a,
            sector_b,
            correlation,
            1 as precedence
        from {{ ref('stg_assumptions__rows') }}
        where kind = 'correlation'
        union all
        select
            sector_a,
            sector_b,
            correlation,
            2 as precedence
        from {{ ref('int_history__sectors') }}
        where is_chosen and sector_a < sector_b
    )
    qualify precedence = min(precedence) over (partition by sector_a, sector_b)
),

sectors as (
    select
        *,
        typed_name in (select unnest([typed.sector_a, typed.sector_b]) from typed) as is_in_matrix
    from {{ ref('int_risk__sectors') }}
),

pairs as (
    select
        one.portfolio,
        one.sector,
        one.sector != other.sector as is_other,
        one.relative_sd * other.relative_sd * other.random_loss_brl * case
            when one.sector = other.sector then 1
            when one.is_in_matrix and other.is_in_matrix and one.typed_name != other.typed_name
                then coalesce(typed.correlation, 0)
            when one.modality_key is null then 0
            else coalesce(arrears.correlation, {{ var('creditrisk_modality_correlation') }})
        end as covariance_brl
    from sectors as one
    inner join sectors as other on one.portfolio = other.portfolio
    left join typed
        on least(one.typed_name, other.typed_name) = typed.sector_a
            and greatest(one.typed_name, other.typed_name) = typed.sector_b
    left join {{ ref('int_risk__arrears') }} as arrears
        on one.modality_key = arrears.sector_a and other.modality_key = arrears.sector_b
            and {{ was_known('arrears', 'one.reference_month') }}
),

sums as (
    select
        portfolio,
        sector,
        sum(covariance_brl) as covariance_brl,
        case when bool_or(is_other and covariance_brl != 0) then '(correlated)' else sector end as factor
    from pairs
    group by portfolio, sector
)

-- Correlated sectors become one gamma factor with their joint variance.
select
    sums.*,
    sectors.is_in_matrix,
    greatest(0, sum(sectors.random_loss_brl * sums.covariance_brl) over joint)
    / power(sum(sectors.random_loss_brl) over joint, 2) as relative_variance
from sums
inner join sectors on sums.portfolio = sectors.portfolio and sums.sector = sectors.sector
window joint as (partition by sums.portfolio, sums.factor)

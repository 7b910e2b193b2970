-- A safra's weight is its share of the modality's 3040 balance. Nota Técnica 45, equations 10 and 13.
-- Ours: weights taken from another month are carried by age, as the text of section 4.5 describes.

with safras as (
    select
        months.reference_month,
        months.institution,
        months.weights_basis,
        positions.modality_key,
        {{ add_months('positions.safra_month', "date_diff('month', months.weights_month, months.reference_month)") }}
            as safra_month,
        positions.balance_brl
    from {{ ref('int_icc__weight_months') }} as months
    inner join {{ ref('int_scr3040__classified') }} as positions
        on months.institution = positions.institution and months.weights_month = positions.reference_month
    where positions.safra_month is not null and positions.rule_kind != 'outside_3050'
),

pooled as (
    select
        reference_month,
        {{ lender_or_all('institution') }} as institution,
        modality_key,
        safra_month,
        sum(balance_brl) as balance_brl,
        case
            when bool_or(weights_basis = 'nearest_month') then 'nearest_month' else min(weights_basis)
        end as weights_basis
    from safras
    group by reference_month, modality_key, safra_month, rollup(institution)
)

select
    * exclude (balance_brl),
    balance_brl / sum(balance_brl) over (partition by reference_month, institution, modality_key) as weight
from pooled

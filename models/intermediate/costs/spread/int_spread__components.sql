-- What each real lent for n months pays for. Costa and Nakane, section III.5, which defers to BCB's "Juros e spread
-- bancário no Brasil" (2000), annex I; the reduction to two kinds of deposit is ours. 1 / z is the time deposits
-- raised. The cost of reserves enters the margin g once, so income tax is its rate on the residual before tax.
-- g is already net of default, so it is the base of CBS and IBS too.

with terms as (
    select
        *,
        (1 - x - rp) + a * (1 - x - rv) as z,
        power(1 + iemp, n) as owed,
        power(1 + iemp - ti, n) as received,
        power(1 + icap, n) as funded,
        owed * iof_rate as iof,
        x * funded / z as fgc,
        rp * (funded - power(1 + icp, n)) / z as reserves_time,
        a * rv * (funded - power(1 + icv, n)) / z as reserves_demand,
        n * ta as administrative,
        received - funded - reserves_time - reserves_demand as g,
        pis_cofins_rate * {{ not_below_zero('g') }}
        + {{ cbs_ibs_share() }} * {{ not_below_zero('g - ' ~ deductible(0, 'administrative')) }} as on_margin
    from {{ ref('int_spread__inputs') }}
    where iemp - ti > -1 and iemp > -1
)

select
    year,
    institution,
    allocation,
    owed + iof - funded as spread,
    100 * (power(owed + iof, 12 / n) - power(funded, 12 / n)) as spread_pp,
    fgc,
    reserves_demand,
    reserves_time,
    administrative,
    owed - received as default_cost,
    iof + on_margin as indirect_taxes,
    income_tax_rate * {{ not_below_zero('g - administrative - fgc - on_margin') }} as direct_taxes,
    spread - fgc - reserves_demand - reserves_time - administrative - default_cost - indirect_taxes - direct_taxes
        as residual
from terms

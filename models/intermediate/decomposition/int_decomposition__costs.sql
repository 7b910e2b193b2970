-- Each segment's costs. Estudo Especial 51: FGC by its balance less on-lending (V), PIS and Cofins on its margin (VII),
-- administrative cost by its share of margins (VIII), JCP by its balance (IX). The bases of FGC and of PIS and Cofins
-- are our readings. The paper swaps the two taxes' rates. Banks' booked figures join here, as method `booked`.
-- From 2027, CBS and IBS fall on the margin less default cost, and are zero if the whole book's base is negative.

{% set is_by_arrears = "'" ~ var('decomposition_default_basis') ~ "' = 'arrears'" %}

with segments as (
    select
        amounts.* exclude (amounts.default_low_brl, amounts.default_high_brl, amounts.icc_flags),
        case '{{ var("decomposition_default_basis") }}'
            when 'arrears' then amounts.default_brl
            when 'provisions'
                then scope.provision_expense_brl
                    * case amounts.segment when 'total' then 1 else shares.default_share end
        end as default_cost_brl,
        {% for end in ['low', 'high'] %}
            case when {{ is_by_arrears }} then amounts.default_{{ end }}_brl else default_cost_brl end
                as default_{{ end }}_brl,
        {% endfor %}
        scope.administrative_brl * shares.margin_share as administrative_brl,
        scope.fgc_per_asset * amounts.deposit_funded_brl as fgc_brl,
        scope.jcp_brl * shares.balance_share as jcp_brl,
        shares.margin_brl,
        rates.pis_pct,
        rates.cofins_pct,
        rates.cbs_ibs_share_pct,
        rates.irpj_pct,
        rates.csll_pct,
        rates.jcp_irrf_pct,
        rates.from_memory,
        scope.account_months,
        scope.cosif_coverage,
        scope.administrative_basis,
        scope.fgc_basis,
        scope.jcp_basis,
        scope.provision_basis,
        nullif(concat_ws(
            ', ',
            case when amounts.months < 12 then 'part_year' end,
            case when scope.year is null then 'no_accounts' end,
            case when scope.account_months < 12 then 'part_year_accounts' end,
            case when scope.cosif_coverage < {{ var('decomposition_warn_cosif_coverage') }} then 'missing_lenders' end,
            case when scope.lacks_depreciation then 'no_ifdata' end,
            scope.non_bank_flag,
            case when scope.has_short_reply then 'incomplete_ifdata' end,
            case when scope.has_net_book then 'net_loan_book' end,
            case when {{ is_by_arrears }} and amounts.default_high_brl > amounts.default_low_brl + 0.005
                    then 'write_off_rule'
            end,
            case when scope.lacks_jcp then 'estimated_jcp' end,
            case when scope.margin_years < {{ var('decomposition_margin_years') }} then 'short_window' end,
            amounts.icc_flags
        ), '') as flags
    from {{ ref('int_decomposition__amounts') }} as amounts
    inner join {{ ref('int_decomposition__shares') }} as shares
        on {{ same_values('amounts', 'shares', ['year', 'method', 'institution', 'segment']) }}
    inner join {{ ref('int_decomposition__tax_rates') }} as rates
        on {{ same_values('amounts', 'rates', ['year', 'method', 'institution']) }}
    left join {{ ref('int_decomposition__scope_costs') }} as scope
        on {{ same_values('amounts', 'scope', ['year', 'method', 'institution']) }}
    union all by name
    select * exclude (scope, reversals_brl) from {{ ref('int_decomposition__booked') }}
),

based as (
    select
        *,
        margin_brl - {{ deductible('default_cost_brl', 'administrative_brl') }} as cbs_ibs_base_brl,
        case
            when max(cbs_ibs_base_brl) filter (where segment = 'total') over book < 0 then 0
            else coalesce(cbs_ibs_share_pct, 0) / 100
        end as cbs_ibs_share
    from segments
    window book as (partition by year, method, institution)
)

select
    * replace (
        nullif(concat_ws(
            ', ', nullif(flags, ''), {{ stale_law('make_date(cast(year as integer), months, 1)') }}
        ), '') as flags
    ),
    if(cbs_ibs_share = 0, 0, cbs_ibs_share * cbs_ibs_base_brl) as cbs_ibs_brl,
    margin_brl * pis_pct / 100 as pis_brl,
    margin_brl * cofins_pct / 100 as cofins_brl
from based

-- The month's concessions that meet every criterion before the indexer's. Estudo Especial 40, table 1.

with indexers as (
    select
        loans.reference_month,
        loans.index_code,
        count(*) as operations,
        sum(loans.granted_brl) as granted_brl,
        sum(loans.balance_brl) as balance_brl
    from {{ ref('int_tpb__fenced') }} as loans
    inner join {{ ref('tpb_steps') }} as steps on loans.criterion = steps.criterion
    inner join {{ ref('tpb_steps') }} as indexer on indexer.criterion = 'indexer' and steps.step >= indexer.step
    group by all
),

figures as (
    select
        indexers.reference_month,
        indexers.index_code,
        codes.name_pt,
        indexers.operations,
        indexers.granted_brl,
        indexers.operations / sum(indexers.operations) over same_month as share_of_operations,
        indexers.granted_brl / nullif(sum(indexers.granted_brl) over same_month, 0) as share_of_granted,
        indexers.balance_brl / nullif(sum(indexers.balance_brl) over same_month, 0) as share_of_balance,
        {{ is_synthetic() }} as is_synthetic,
        months.flags
    from indexers
    left join {{ ref('scr3040_codes') }} as codes on codes.attribute = 'Indx' and indexers.index_code = codes.code
    left join {{ ref('int_tpb__months') }} as months on indexers.reference_month = months.reference_month
    window same_month as (partition by indexers.reference_month)
)

{{ with_quality('figures') }}

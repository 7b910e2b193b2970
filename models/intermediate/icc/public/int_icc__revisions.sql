-- How far the latest edition moved each month's ICC. For `published` that is BCB's own revision. For `public` it is
-- ours: the ICC less what it would be on the rates and balances of the edition before, at today's safra weights. A
-- modality that the edition split out of Outros had no balance before.

with editions as (
    select * from {{ ref('int_series__editions') }}
    where is_latest and revision is not null
),

codes as (
    select
        series.*,
        modalities.segment as cell
    from {{ ref('modality_series') }} as series
    inner join {{ ref('modalities') }} as modalities on series.modality_key = modalities.modality_key
),

rates as (
    select
        safras.reference_month,
        safras.modality_key,
        {{ weighted_mean(
            'coalesce(' ~ monthly('editions.value') ~ ' - ' ~ monthly('editions.value - editions.revision') ~ ', 0)',
            'safras.rated_weight'
        ) }} as revision_pct_am
    from {{ ref('int_icc__rated_safras') }} as safras
    inner join {{ ref('int_icc__treatments') }} as treatments
        on safras.method = treatments.method and safras.modality_key = treatments.modality_key
    inner join codes on treatments.rates_modality_key = codes.modality_key
    left join editions on codes.sgs_rate_code = editions.sgs_code and safras.safra_month = editions.reference_month
    where safras.method = 'public'
    group by all
),

books as (
    select
        books.*,
        editions.edition_month,
        editions.earlier_edition_month,
        books.rate_pct_am - coalesce(rates.revision_pct_am, 0) as earlier_pct_am,
        case
            when editions.revision is not null then books.balance_brl - 1e6 * editions.revision
            when codes.is_split_from_outros
                and count(editions.revision) over (partition by books.reference_month, codes.cell) > 0 then 0
            else books.balance_brl
        end as earlier_brl
    from {{ ref('int_icc__modality_rates') }} as books
    inner join codes on books.modality_key = codes.modality_key
    left join editions
        on codes.sgs_balance_code = editions.sgs_code and books.reference_month = editions.reference_month
    left join rates on {{ same_values('books', 'rates', ['reference_month', 'modality_key']) }}
    where books.method = 'public'
)

select
    books.reference_month,
    books.method,
    members.segment,
    max(books.edition_month) as edition_month,
    max(books.earlier_edition_month) as earlier_edition_month,
    {{ annualise(weighted_mean('books.rate_pct_am', 'books.balance_brl')) }}
    - {{ annualise(weighted_mean('books.earlier_pct_am', 'books.earlier_brl')) }} as revision_pp
from books
inner join {{ ref('int_icc__segment_modalities') }} as members on books.modality_key = members.modality_key
group by all
having count(books.edition_month) > 0 and bool_and(books.has_inputs)
union all
select
    editions.reference_month,
    'published' as method,
    segments.segment,
    editions.edition_month,
    editions.earlier_edition_month,
    editions.revision as revision_pp
from editions
inner join {{ ref('segments') }} as segments on editions.sgs_code = segments.sgs_icc_code

-- Ours. How far the ICC would still move if new loans kept this month's rates until they had replaced all the old ones,
-- with each modality keeping its share of the balance. It is the `public` ICC with every safra at the month's own rate,
-- less that ICC as it is. A modality without a rate in the month keeps the one that its loans have.

select
    books.reference_month,
    members.segment,
    {{ annualise(weighted_mean('coalesce(safras.rate_pct_am, books.rate_pct_am)', 'books.balance_brl')) }}
    - {{ annualise(weighted_mean('books.rate_pct_am', 'books.balance_brl')) }} as repricing_pp
from {{ ref('int_icc__modality_rates') }} as books
inner join {{ ref('int_icc__segment_modalities') }} as members on books.modality_key = members.modality_key
inner join {{ ref('int_icc__treatments') }} as treatments
    on books.method = treatments.method and books.modality_key = treatments.modality_key
left join {{ ref('int_icc__safra_rates') }} as safras
    on books.method = safras.method and books.reference_month = safras.safra_month
        and treatments.rates_modality_key = safras.modality_key and books.rate_pct_am is not null
where books.method = 'public'
group by all
having bool_and(books.has_inputs)

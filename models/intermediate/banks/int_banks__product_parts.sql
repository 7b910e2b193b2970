-- Ours. A bank's product by modality, each weighing as in the nation. Its lenders weigh by their books of that kind
-- and by the months in which they published. A modality in which none did takes the nation's rate, by the `public`
-- method, whose safra weights the banks share.

with own as (
    select
        reference_month,
        bank,
        modality_key,
        {% for name in ['rate_pct_am', 'own_rate_share'] %}
            {{ weighted_mean(name, 'coalesce(book_brl, 1) * recent_months') }} as {{ name }},
        {% endfor %}
        bool_or(lacks_tr) as lacks_tr
    from {{ ref('int_banks__lender_weights') }}
    group by all
),

books as (
    select books.* from {{ ref('int_banks__books') }} as books
    semi join own on books.reference_month = own.reference_month and books.bank = own.bank
)

select
    books.reference_month,
    books.bank,
    books.conglomerate_basis,
    national.product,
    books.ifdata_group,
    national.modality_key,
    books.balance_brl * national.balance_brl
    / sum(national.balance_brl) over (partition by books.reference_month, books.bank, books.ifdata_group)
        as balance_brl,
    coalesce(own.rate_pct_am, national.public_pct_am) as rate_pct_am,
    national.public_pct_am as market_pct_am,
    coalesce(own.own_rate_share, 0) as own_rate_share,
    own.lacks_tr
from books
inner join {{ ref('int_banks__modalities') }} as national
    on books.reference_month = national.reference_month and books.ifdata_group = national.ifdata_group
left join own
    on books.reference_month = own.reference_month and books.bank = own.bank
        and national.modality_key = own.modality_key
where national.product is not null and national.balance_brl > 0 and national.public_pct_am is not null

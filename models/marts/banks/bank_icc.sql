-- Ours. What a bank's outstanding loans of one product cost: its modalities' monthly rates by balance, compounded (Nota
-- Técnica 45, equations 3 and 11). The figure is withheld where too little of it rests on the bank's own rates. A
-- product whose banks, summed, miss the nation's figure is flagged: it compares banks, and does not give their level.
-- One bank counts as cheaper than another only if their ranges do not meet.

with banks as (
    select
        reference_month,
        bank,
        product,
        conglomerate_basis,
        sum(balance_brl) as book_brl,
        bool_or(lacks_tr) as lacks_tr,
        {{ weighted_mean('own_rate_share', 'balance_brl') }} as own_share,
        case
            when
                own_share >= {{ var('bank_min_own_rate_share') }}
                then {{ weighted_mean('rate_pct_am', 'balance_brl') }}
        end as own_pct_am,
        {{ weighted_mean('market_pct_am', 'balance_brl') }} as nation_pct_am
    from {{ ref('int_banks__product_parts') }}
    group by reference_month, bank, product, conglomerate_basis
),

markets as (
    select
        reference_month,
        product,
        {{ annualise(weighted_mean('own_pct_am', 'book_brl')) }} as icc_pct_aa
    from banks
    group by all
),

ranges as (
    select
        banks.reference_month,
        banks.bank,
        banks.product,
        {{ annualise('least(bounds.low_pct_am, banks.own_pct_am)') }} as low_pct_aa,
        {{ annualise('greatest(bounds.high_pct_am, banks.own_pct_am)') }} as high_pct_aa
    from banks
    inner join {{ ref('int_banks__product_ranges') }} as bounds
        on {{ same_values('banks', 'bounds', ['reference_month', 'bank', 'product']) }}
    where banks.own_pct_am is not null
),

places as (
    select
        ranges.*,
        count(*) filter (where rivals.high_pct_aa < ranges.low_pct_aa - 1e-9) as cheaper_banks,
        count(*) filter (where rivals.low_pct_aa > ranges.high_pct_aa + 1e-9) as dearer_banks
    from ranges
    inner join ranges as rivals on ranges.reference_month = rivals.reference_month and ranges.product = rivals.product
    group by all
),

figures as (
    select
        banks.reference_month,
        banks.bank,
        banks.product,
        banks.book_brl as balance_brl,
        {{ annualise('banks.own_pct_am') }} as icc_pct_aa,
        {{ annualise('banks.nation_pct_am') }} as market_icc_pct_aa,
        banks.own_share as own_rate_share,
        markets.icc_pct_aa as all_banks_icc_pct_aa,
        concat_ws(
            ', ',
            case
                when banks.own_pct_am is null then 'few_own_rates'
                when banks.lacks_tr then 'tr_left_out'
                when abs(markets.icc_pct_aa / market_icc_pct_aa - 1) > {{ var('bank_max_product_gap') }}
                    then 'misses_the_nation'
            end,
            case
                when places.high_pct_aa - places.low_pct_aa > {{ annualise('banks.own_pct_am') }} / 3 then 'wide_range'
            end,
            nation.flags
        ) as flags,
        banks.conglomerate_basis,
        {{ is_synthetic() }} as is_synthetic,
        places.* exclude (places.reference_month, places.bank, places.product)
    from banks
    left join places on {{ same_values('banks', 'places', ['reference_month', 'bank', 'product']) }}
    inner join markets on banks.reference_month = markets.reference_month and banks.product = markets.product
    left join {{ ref('icc') }} as nation
        on banks.reference_month = nation.reference_month and nation.method = 'public' and nation.segment = 'total'
)

{{ with_quality('figures', newer=['low_pct_aa', 'high_pct_aa', 'cheaper_banks', 'dearer_banks']) }}

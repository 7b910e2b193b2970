-- Ours. A bank's fixed rates of December on the paper's modalities, as it published them, with the IOF that is in them.
-- A conglomerate has the rates of all its lenders. Its modalities weigh by its own books, each of which is split as the
-- nation's is. A single lender's books are not public, so its modalities weigh as the nation's do.

with rates as (
    select distinct
        banks.year,
        banks.institution,
        rates.reference_month,
        rates.modality_key,
        if(banks.scope = 'individual', rates.rate_pct_aa, rates.bank_rate_pct_aa) as rate_pct_aa
    from {{ ref('int_costs__banks') }} as banks
    inner join {{ ref('bank_rates') }} as rates
        on banks.reference_month = rates.reference_month
            and banks.institution = if(banks.scope = 'individual', rates.institution, rates.bank)
    semi join {{ ref('bank_spread_modalities') }} as modalities on rates.modality_key = modalities.modality_key
    where rates.credit_line = 'pre' and rates.quality != 'unreliable'
),

books as (
    select
        books.reference_month,
        books.bank,
        national.modality_key,
        books.balance_brl * national.balance_brl
        / sum(national.balance_brl) over (partition by books.reference_month, books.bank, books.ifdata_group)
            as balance_brl
    from {{ ref('int_banks__books') }} as books
    inner join {{ ref('ifdata_groups') }} as members on books.ifdata_group = members.ifdata_group
    inner join {{ ref('int_icc__public_series') }} as national
        on books.reference_month = national.reference_month and members.modality_key = national.modality_key
),

weighted as (
    select
        rates.*,
        safras.iof_pct_am,
        count(books.bank) over (partition by rates.year, rates.institution) > 0 as has_books,
        if(has_books, books.balance_brl, national.balance_brl) as weight
    from rates
    inner join {{ ref('int_icc__public_series') }} as national
        on {{ same_values('rates', 'national', ['reference_month', 'modality_key']) }}
    left join books
        on {{ same_values('rates', 'books', ['reference_month', 'modality_key']) }} and rates.institution = books.bank
    left join {{ ref('int_icc__safra_rates') }} as safras
        on rates.reference_month = safras.safra_month and rates.modality_key = safras.modality_key
            and safras.method = 'public' and safras.institution = 'all'
)

select
    year,
    institution,
    {{ annualise(weighted_mean(monthly('rate_pct_aa'), 'weight')) }} as rate_pct_aa,
    {{ weighted_mean("cast(starts_with(modality_key, 'free_pf') as integer)", 'weight') }} as pf_share,
    {{ weighted_mean('iof_pct_am', 'weight') }} as iof_pct_am
from weighted
group by year, institution

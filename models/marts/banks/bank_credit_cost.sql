-- Ours. A bank's credit income over its mean loan book, in the five components of Estudo Especial 51. It is accounting
-- and not an ICC: late loans accrue nothing, loans abroad count, and IOF is not income. Bounds are Tukey's fences: a
-- component beyond those of the year's lenders of its kind is flagged. Rates are withheld for a book that is a small
-- part of the assets, that is under a hundredth of the median bank's, or whose income is below all banks' fence in
-- logarithms, since then the loans earn through fees. The amounts stay.

{% set fence = var('bank_peer_fence') %}

with booked as (
    select
        parts.*,
        quantile_cont(parts.value_pp, [0.25, 0.75]) over (partition by parts.year, parts.component, banks.lender_kind)
            as peers,
        quantile_cont(ln(case when parts.adjusted_icc_pct_aa > 0 then parts.adjusted_icc_pct_aa end), [0.25, 0.75])
            over market as incomes,
        parts.mean_balance_brl < median(parts.mean_balance_brl) over market / 100 as is_tiny,
        parts.adjusted_icc_pct_aa < exp(incomes[1] - {{ fence }} * (incomes[2] - incomes[1])) - 1e-9 as earns_elsewhere,
        parts.value_pp not between peers[1] - {{ fence }} * (peers[2] - peers[1])
        and peers[2] + {{ fence }} * (peers[2] - peers[1]) as is_beyond
    from {{ ref('int_decomposition__components') }} as parts
    left join {{ ref('dim_bank') }} as banks on parts.institution = banks.bank
    where parts.method = 'booked'
    window market as (partition by parts.year, parts.component)
),

judged as (
    select
        *,
        coalesce(is_tiny or earns_elsewhere or contains(flags, 'small_loan_book'), false) as is_withheld,
        bool_or(is_beyond) over (partition by year, institution) as is_atypical
    from booked
),

figures as (
    select
        year,
        institution as bank,
        component,
        case when not is_withheld then value_pp end as value_pp,
        mean_balance_brl,
        basis,
        case when not is_withheld then adjusted_icc_pct_aa end as credit_income_pct_aa,
        amount_brl,
        nullif(concat_ws(
            ', ',
            flags,
            case when is_tiny then 'tiny_book' end,
            case when earns_elsewhere then 'income_not_from_loans' end,
            case when is_atypical then 'beyond_peers' end
        ), '') as flags,
        {{ is_synthetic() }} as is_synthetic,
        rates_from_memory
    from judged
)

{{ with_quality('figures', from_memory=true) }}

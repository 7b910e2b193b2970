-- The taxes of each quote's lender on the quote's date, under what the user typed. Beside them are those after the
-- first change of law that falls within the loan's term and alters them. Without a kind, the lender is a bank.

with laws as (
    select
        *,
        [pis_pct, cofins_pct, cbs_ibs_pct, irpj_pct, csll_pct] as rates,
        coalesce(rates != lag(rates) over (partition by lender_kind order by reference_month), true) as is_change
    from {{ ref('int_lenders__tax_rates') }}
),

quotes as (
    select * from {{ ref('int_quotes__inherited') }}
),

own as (
    select
        quotes.quote,
        coalesce(quotes.lender_kind, 'bank') as lender_kind,
        {{ taxes_in_force('quotes', 'laws') }},
        coalesce(quotes.capital_ratio_pct, laws.capital_ratio_pct) as capital_ratio_pct,
        laws.from_memory,
        quotes.lender_kind is null and (
            quotes.irpj_pct + quotes.csll_pct + coalesce(quotes.cbs_ibs_pct, quotes.pis_pct + quotes.cofins_pct)
        ) is null as is_bank_by_default
    from quotes
    left join laws
        on {{ month_of('quotes.law_date') }} = laws.reference_month
            and coalesce(quotes.lender_kind, 'bank') = laws.lender_kind
),

ahead as (
    select
        quotes.quote,
        laws.reference_month,
        {{ taxes_in_force('quotes', 'laws') }}
    from quotes
    inner join laws
        on coalesce(quotes.lender_kind, 'bank') = laws.lender_kind and laws.is_change
            and quotes.law_date < laws.reference_month
            and laws.reference_month < {{ add_months('quotes.law_date', 'quotes.term_months') }}
)

select
    own.quote,
    own.lender_kind,
    own.capital_ratio_pct,
    own.from_memory,
    ahead.reference_month as later_law_date,
    {% for prefix, rates in [('', 'own'), ('later_', 'ahead')] %}
        ({{ rates }}.pis_pct + {{ rates }}.cofins_pct) / 100 as {{ prefix }}pis_cofins_rate,
        {{ rates }}.cbs_ibs_pct / 100 as {{ prefix }}cbs_ibs_rate,
        ({{ rates }}.irpj_pct + {{ rates }}.csll_pct) / 100 as {{ prefix }}income_tax_rate,
    {% endfor %}
    list_distinct([
        case when own.is_bank_by_default then 'unknown_lender_kind' end,
        case when own.keeps_pis_cofins then 'typed_pis_cofins' end,
        case when ahead.quote is not null then 'tax_changes' end
    ]) as flags
from own
left join ahead
    on own.quote = ahead.quote
        and (own.pis_pct, own.cofins_pct, own.cbs_ibs_pct, own.irpj_pct, own.csll_pct)
        != (ahead.pis_pct, ahead.cofins_pct, ahead.cbs_ibs_pct, ahead.irpj_pct, ahead.csll_pct)
qualify row_number() over (partition by own.quote order by ahead.reference_month) = 1

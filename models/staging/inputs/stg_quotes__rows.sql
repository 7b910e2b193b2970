-- The quotes to price, Price without grace unless they say otherwise. A name given twice is refused. A quote whose name
-- held a borrower's identifier has come without one, and is called by its place. A percentage of the index implies it.

with named as (
    select * replace (coalesce(quote, {{ place_in_file() }}) as quote)
    from {{ landed('quotes', 'rows') }}
)

select
    * replace (
        case when row_number() over same > 1 then {{ refuse_second(gettext('the quote')) }} else quote end as quote,
        cast(term_months as integer) as term_months,
        cast(coalesce(grace_months, 0) as integer) as grace_months,
        coalesce(amortisation, 'price') as amortisation,
        case when index = 'cdi' or index_pct is not null then 'cdi' end as index,
        {{ rating_key('rating') }} as rating
    )
from named
window same as (partition by quote order by file_name, sheet, line)

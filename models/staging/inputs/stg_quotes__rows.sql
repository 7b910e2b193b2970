-- The quotes to price, Price without grace unless they say otherwise. A name given twice is refused.

select
    * replace (
        case
            when
                count(*) over (partition by quote) > 1
                then {{ refuse('file_name', 'line', gettext('the quote is given twice')) }}
            when regexp_matches(quote, '^[0-9./ -]{11,}$') then {{ place_in_file() }}
            else quote
        end as quote,
        cast(term_months as integer) as term_months,
        cast(coalesce(grace_months, 0) as integer) as grace_months,
        coalesce(amortisation, 'price') as amortisation,
        {{ rating_key('rating') }} as rating
    )
from {{ landed('quotes', 'rows') }}

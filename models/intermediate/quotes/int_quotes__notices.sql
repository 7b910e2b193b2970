-- Quotes without a rate, at the row where they were typed, with the fault, or else the flags that can be the cause.

{% set causes = flags_among('doubts.own_flags', ['no_rate', 'no_funding', 'unknown_portfolio', 'unknown_rating']) %}

with notices as (
    select
        {{ notice("'quotes'", "'unpriced_quote'", {'quote': 'doubts.quote', 'flags': causes},
            'given.file_name', 'given.line', sheet='given.sheet', wording="coalesce(doubts.fault, 'usual')") }}
    from {{ ref('int_quotes__flags') }} as doubts
    inner join {{ ref('stg_quotes__rows') }} as given on doubts.quote = given.quote
    where {{ has_flag('doubts.own_flags', 'no_rate') }}
)

{{ each_once('notices') }}

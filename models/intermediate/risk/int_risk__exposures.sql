-- Both sources in one shape. An obligor's rows in a tape are one exposure. An obligor whose name could be a CPF or a
-- CNPJ is shown by the place of its first row.

with tapes as (
    select
        portfolio,
        obligor,
        case
            when length(regexp_replace(obligor, '[^0-9]', '', 'g')) < 8 then obligor
            else arg_min({{ place_in_file() }}, (file_name, sheet, line))
        end as shown_as,
        min(rating) as rating,
        {% for name in ['exposure', 'certain_loss', 'random_loss', 'loss_volatility', 'size'] %}
            sum({{ name }}_brl) as {{ name }}_brl,
        {% endfor %}
        'tape' as origin
    from {{ ref('int_risk__tape_loans') }}
    group by portfolio, obligor
),

exposures as (
    select * from tapes
    union all by name
    select
        * exclude (size_class),
        '3040' as origin
    from {{ ref('int_risk__scr_exposures') }}
)

select
    row_number() over () as exposure_id,
    *
from exposures

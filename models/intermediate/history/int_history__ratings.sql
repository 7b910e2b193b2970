-- Ours. What a rating's history shows, over all its years and over those before each year: the mean of its yearly
-- default rates, their deviation net of sampling noise, and the variance of that mean. `loans` is the number of loans
-- in one year whose default rate would have the mean's sampling noise.

{% set counts = ['obligors', 'defaults', 'resolved', 'resolved_brl', 'recovered_brl'] %}

with years as (
    select
        year,
        {% for name in counts %}
            sum({{ name }}) as {{ name }},
        {% endfor %}
        rating
    from {{ ref('stg_histories__counts') }}
    group by all
),

cuts as (
    select year as before_year from years
    union
    select null as before_year
)

select
    cuts.before_year,
    years.rating,
    count(*) as years,
    {% for name in counts %}
        sum(years.{{ name }}) as {{ name }},
    {% endfor %}
    avg(years.defaults / years.obligors) as observed_pd,
    {{ default_rate_sd('years.defaults', 'years.obligors') }} as observed_sd,
    var_samp(years.defaults / years.obligors) / count(*) as mean_variance,
    count(*) / avg(1 / years.obligors) as loans
from cuts
inner join years on coalesce(cuts.before_year > years.year, true)
group by all

{# In a grouped query. In this order AA comes before A, and the other ratings and stages sort themselves. #}
{% macro worst_rating(loans) -%}
    replace(max(replace({{ scale_key(loans) }}, 'AA', '0')), '0', 'AA')
{%- endmacro %}

{# Ends a query that has `borrowers`: of those not in default in their month, how many default within the horizon. #}
{% macro cohort_outcomes(defaulters, keys) -%}
    outcomes as (
        select
            borrowers.*,
            min(defaulters.reference_month) as default_month
        from borrowers
        left join {{ defaulters }} as defaulters
            on borrowers.institution = defaulters.institution
                and borrowers.borrower_id = defaulters.borrower_id
                and defaulters.reference_month between borrowers.reference_month
                and {{ add_months('borrowers.reference_month', var('default_horizon_months')) }}
        group by all
    )

    select
        reference_month,
        institution,
        {{ keys }},
        count(*) as borrowers,
        count(default_month) as defaulted
    from outcomes
    where default_month is null or default_month > reference_month
    group by reference_month, institution, {{ keys }}
{%- endmacro %}

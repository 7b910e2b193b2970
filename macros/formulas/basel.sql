{# Basel's IRB formula (CRE31) in three steps. The first gives columns from a pd and a row of the irb_classes seed. #}
{% macro irb_terms(pd) -%}
    classes.maturity_years,
    least(greatest({{ pd }}, classes.min_pd), 1 - 1e-9) as floored,
    classes.high_correlation + (classes.low_correlation - classes.high_correlation)
    * (1 - exp(-classes.decay * floored)) / (1 - exp(-classes.decay)) as correlation,
    {{ rough_normal_quantile('floored') }} as rough
{%- endmacro %}

{# 3.0902323 is the normal quantile of 99.9%. #}
{% macro irb_threshold() -%}
    ({{ refined_normal_quantile('rough', 'floored') }} + sqrt(correlation) * 3.0902323) / sqrt(1 - correlation)
{%- endmacro %}

{# Capital per real lost on default, with the maturity adjustment for companies. #}
{% macro irb_share() -%}
    {%- set slope = 'power(0.11852 - 0.05478 * ln(floored), 2)' -%}
    ({{ normal_cdf('threshold') }} - floored)
    * coalesce((1 + (maturity_years - 2.5) * {{ slope }}) / (1 - 1.5 * {{ slope }}), 1)
{%- endmacro %}

{# Whether an exposure fits a row of the risk_weights seed, which the query calls `weights`. #}
{% macro is_of_class(modality_key, company_size, owed_brl) -%}
    regexp_matches({{ modality_key }}, weights.modality_pattern)
    and (weights.company_size is null or weights.company_size = {{ company_size }})
    and coalesce({{ owed_brl }} <= weights.max_exposure_brl, true)
{%- endmacro %}

{# The capital that a basis asks for. #}
{% macro capital_on(basis, economic, irb, standardised) -%}
    case {{ basis }}
        when 'irb' then {{ irb }}
        when 'standardised' then {{ standardised }}
        when 'greatest' then greatest({{ economic }}, {{ irb }}, {{ standardised }})
        else {{ economic }}
    end
{%- endmacro %}

{# The basis that binds, and its capital, as two columns. #}
{% macro capital_by_basis(basis, economic, irb, standardised, name) -%}
    case
        when {{ basis }} != 'greatest' then {{ basis }}
        when {{ standardised }} >= greatest({{ economic }}, {{ irb }}, 0) then 'standardised'
        when {{ irb }} >= coalesce({{ economic }}, 0) then 'irb'
        else 'economic'
    end as binding_basis,
    {{ capital_on('binding_basis', economic, irb, standardised) }} as {{ name }}
{%- endmacro %}

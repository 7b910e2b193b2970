{# Rows without a value are left out of both sums. NULL when no weight remains. #}
{% macro weighted_mean(value, weight) -%}
    sum(({{ value }}) * ({{ weight }})) / nullif(sum({{ weight }}) filter (where ({{ value }}) is not null), 0)
{%- endmacro %}

{# A sum that is NULL if any of its terms is. #}
{% macro strict_sum(value) -%}
    case when count({{ value }}) = count(*) then sum({{ value }}) end
{%- endmacro %}

{# A row's share of a window's `part`, or of `otherwise` where the parts are all zero. NULL if any part is. #}
{% macro share_of(part, otherwise, rows) -%}
    case
        when count({{ part }}) over {{ rows }} < count(*) over {{ rows }} then null
        when sum({{ part }}) over {{ rows }} > 0 then ({{ part }}) / sum({{ part }}) over {{ rows }}
        else {{ otherwise }} / sum({{ otherwise }}) over {{ rows }}
    end
{%- endmacro %}

{# In a query grouped by `rollup(institution)`: the lender, or 'all' on the row that sums them. #}
{% macro lender_or_all(institution) -%}
    case when grouping({{ institution }}) = 1 then 'all' else {{ institution }} end
{%- endmacro %}

{# In a query grouped over rows of `series`: the value of one SGS code. #}
{% macro value_of(code) -%}
    max(series.value) filter (where series.sgs_code = {{ code }})
{%- endmacro %}

{# The order in which files win, where several have a value of one series and date. #}
{% macro best_edition_first() -%}
    reaches desc, edition_month desc, resolution asc, file_name asc, sheet asc, line asc
{%- endmacro %}

{# Whether two files' values of a series differ by more than the last digits that they give. #}
{% macro is_revised(value, resolution, other, other_resolution) -%}
    (
        abs({{ value }} - {{ other }}) > 0.501 * ({{ resolution }} + {{ other_resolution }})
        or ({{ value }} != {{ other }} and {{ resolution }} = {{ other_resolution }})
    )
{%- endmacro %}

{% macro is_large_revision(points) -%}
    abs({{ points }}) > {{ var('revision_notice_pp') }} + 1e-9
{%- endmacro %}

{# max(0, value), but NULL for NULL, which greatest() would turn into zero. #}
{% macro not_below_zero(value) -%}
    case when ({{ value }}) < 0 then 0 else {{ value }} end
{%- endmacro %}

{# For data tests: whether two sums are the same but for rounding. A NULL agrees with nothing. #}
{% macro agrees(one, other, tolerance=1e-8) -%}
    coalesce(abs({{ one }} - {{ other }}) <= {{ tolerance }} * greatest(1, abs({{ other }})), false)
{%- endmacro %}

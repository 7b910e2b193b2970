{# A row's flags are the codes of its notices, as 'part_year, no_ifdata', or NULL. #}
{% macro codes_in(flags) -%}
    string_split(nullif({{ flags }}, ''), ', ')
{%- endmacro %}

{% macro flags_of(codes) -%}
    nullif(array_to_string({{ codes }}, ', '), '')
{%- endmacro %}

{% macro has_flag(flags, code) -%}
    coalesce(list_contains({{ codes_in(flags) }}, '{{ code }}'), false)
{%- endmacro %}

{% macro flags_among(flags, codes) -%}
    {{ among_rates(codes_in(flags), codes) }}
{%- endmacro %}

{% macro flags_without(flags, code) -%}
    {{ flags_of('[code for code in ' ~ codes_in(flags) ~ " if code != '" ~ code ~ "']") }}
{%- endmacro %}

{# In a grouped query: the flags of any of the rows. #}
{% macro all_flags(flags) -%}
    {{ flags_of(all_rates(codes_in(flags))) }}
{%- endmacro %}

{# In a grouped query: what a sum inherits, which is each flag whose rows hold `flag_min_share` of the weight. #}
{% macro material_flags(flags, weight) -%}
    nullif(array_to_string([
        code for code in {{ all_rates(codes_in(flags)) }}
        if list_sum([
            part['weight'] for part in list({'codes': {{ codes_in(flags) }}, 'weight': {{ weight }}})
            if list_contains(part['codes'], code)
        ]) >= {{ var('flag_min_share') }} * sum({{ weight }})
    ], ', '), '')
{%- endmacro %}

{# Joins a typed row to the remarks that put its figures in doubt: those on its own line, or on one of its columns. #}
{% macro is_doubted(typed, remarks) -%}
    {{ same_values(typed, remarks, ['file_name', 'sheet']) }} and (
        {{ remarks }}.code = 'read_as_thousands'
        or ({{ remarks }}.code = 'possible_total' and {{ remarks }}.line = {{ typed }}.line)
    )
{%- endmacro %}

{# What the ICC of a segment or of a modality lacks, as two arguments of concat_ws. #}
{% macro coverage_flags(icc) -%}
    case
        when {{ icc }}.rate_coverage < {{ var('icc_warn_rate_coverage') }} and {{ icc }}.icc_pct_aa is not null
            then 'low_rate_coverage'
    end,
    case when {{ icc }}.index_fallback_share >= {{ var('flag_min_share') }} then 'index_fallback' end
{%- endmacro %}

{# Every mart of figures ends with this. To the rows' own `flags` it adds `rates_from_memory` if asked, and the warning
   of each bound that the mart `bounds_of` has in result_bounds and the row passes. The worst of them, by the
   catalogue, is the row's quality. Released columns keep their places, so `newer` names those that come after it. #}
{% macro with_quality(figures, bounds_of=none, from_memory=false, newer=[]) -%}
    select
        * exclude ({{ (['codes'] + newer) | join(', ') }}) replace (
            {{ flags_of('[codes[n] for n in range(1, len(codes) + 1) if list_position(codes, codes[n]) = n]') }} as flags
        ),
        case
            when codes is null then 'good'
            when list_has_any(codes, {{ codes_of_severity('error') }}) then 'unreliable'
            when list_has_all({{ codes_of_severity('note') }}, codes) then 'good'
            else 'caution'
        end as quality{% for name in newer %}, {{ name }}{% endfor %}
    from (
        select
            {{ figures }}.*,
            string_split(nullif(concat_ws(
                ', ',
                nullif(trim({{ figures }}.flags, ', '), ''),
                {{ passed_bounds(bounds_of) if bounds_of else 'null' }},
                {{ "case when rates_from_memory is not null then 'rates_from_memory' end" if from_memory else 'null' }}
            ), ''), ', ') as codes
        from {{ figures }}
    ) as flagged
{%- endmacro %}

{% macro codes_of_severity(severity) -%}
    (select list(code) from {{ ref('notice_catalogue') }} where severity = '{{ severity }}')
{%- endmacro %}

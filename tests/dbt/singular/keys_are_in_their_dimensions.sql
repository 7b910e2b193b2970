-- A BI tool that joins a mart to a dimension loses no row.

{% set keys = [
    ('icc', 'institution', 'dim_institution'), ('icc', 'segment', 'dim_segment'),
    ('icc', 'reference_month', 'dim_month'), ('icc_by_modality', 'modality_key', 'dim_modality'),
    ('icc_decomposition', 'institution', 'dim_institution'), ('icc_decomposition', 'segment', 'dim_segment'),
    ('icc_projection', 'segment', 'dim_segment'), ('tpb', 'institution', 'dim_institution'),
    ('tpb', 'reference_month', 'dim_month'), ('bank_rates', 'institution', 'dim_institution'),
    ('bank_rates', 'modality_key', 'dim_modality'), ('bank_rates', 'bank', 'dim_bank'),
    ('bank_credit_cost', 'bank', 'dim_bank'), ('bank_benchmark', 'bank', 'dim_bank'),
] %}

{% for mart, key, dimension in keys %}
    select distinct
        '{{ mart }}' as mart,
        cast(facts.{{ key }} as varchar) as missing_key
    from {{ ref(mart) }} as facts
    anti join {{ ref(dimension) }} as dimension on facts.{{ key }} = dimension.{{ key }}
    where cast(facts.{{ key }} as varchar) != 'all'
    {{ 'union all' if not loop.last }}
{% endfor %}

-- Balances in a 3040 that could not be classified, dated or rated as they stand, that vanish or that are filed twice.

with positions as (
    select
        classified.*,
        filings.file_name,
        rated.rate_pct_am is null and classified.has_fixed_rate and rated.safra_month is not null as lacks_index
    from {{ ref('int_scr3040__classified') }} as classified
    inner join {{ ref('stg_scr3040__filings') }} as filings on classified.document_id = filings.document_id
    left join {{ ref('int_icc__contract_rates') }} as rated on classified.position_id = rated.position_id
),

coded as (
    select
        *,
        unnest(['Mod', 'Indx', 'OrigemRec']) as attribute,
        unnest([modality_code, index_code, origin_code]) as code
    from positions
),

{% set checks = [
    ('sent_to_outros', "rule_kind = 'remainder'",
        {'modality': "format('{:04d}', modality_code)", 'origin': "format('{:04d}', origin_code)"}),
    ('nature_outside_3050', "rule_kind = 'outside_3050'", {'nature': 'nature_code'}),
    ('impossible_date', 'safra_month is null and not is_aggregate', {}),
    ('impossible_rate', 'not has_fixed_rate and not is_aggregate', {}),
    ('missing_index', 'lacks_index', {'index': 'index_name'}),
] %}

findings as (
    select
        coded.position_id,
        'unknown_code' as finding,
        {{ parameters_of({'attribute': 'coded.attribute', 'value': 'coded.code'}) }} as facts
    from coded
    anti join {{ ref('scr3040_codes') }} as codes on coded.attribute = codes.attribute and coded.code = codes.code
    where coded.code is not null
    {% for finding, condition, facts in checks %}
        union all
        select
            position_id,
            '{{ finding }}' as finding,
            {{ parameters_of(facts) }} as facts
        from positions
        where {{ condition }}
    {% endfor %}
),

notices as (
    select
        {{ notice("'scr3040'", 'findings.finding', 'findings.facts', 'positions.file_name', 'min(positions.line)',
            'positions.institution', 'positions.reference_month', 'sum(positions.balance_brl)') }}
    from findings
    inner join positions on findings.position_id = positions.position_id
    group by all
    {% for code, model in [
        ('vanished_loans', 'int_scr3040__vanished'), ('repeated_operation', 'int_scr3040__repeated'),
    ] %}
        union all
        select
            {{ notice("'scr3040'", "'" ~ code ~ "'", {'loans': 'found.operations'}, 'filings.file_name', 'found.line',
                'found.institution', 'found.reference_month', 'found.balance_brl') }}
        from {{ ref(model) }} as found
        inner join {{ ref('stg_scr3040__filings') }} as filings on found.document_id = filings.document_id
    {% endfor %}
)

{{ each_once('notices') }}

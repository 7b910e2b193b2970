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
        "format('No rule takes modality {:04d} with origin {:04d}; it counts in Outros.', modality_code, origin_code)"),
    ('nature_outside_3050', "rule_kind = 'outside_3050'",
        "format('No rule covers nature {}; see icc_contract_all_natures.', coalesce(nature_code::varchar, 'missing'))"),
    ('impossible_date', 'safra_month is null and not is_aggregate',
        "'DtContr is missing, implausibly old or after the month; the loan has no safra.'"),
    ('impossible_rate', 'not has_fixed_rate and not is_aggregate',
        "'TaxEft is missing or impossible; the loan has no rate in contract.'"),
    ('missing_index', 'lacks_index',
        "format('Index {} or PercIndx is not known at concession; the loan has no rate in contract.', index_name)"),
] %}

findings as (
    select
        coded.position_id,
        'unknown_code' as finding,
        format('{} {} is not in the code list.', coded.attribute, coded.code) as explanation
    from coded
    anti join {{ ref('scr3040_codes') }} as codes on coded.attribute = codes.attribute and coded.code = codes.code
    where coded.code is not null
    {% for finding, condition, explanation in checks %}
        union all
        select
            position_id,
            '{{ finding }}' as finding,
            {{ explanation }} as explanation
        from positions
        where {{ condition }}
    {% endfor %}
)

select
    {{ problem("'scr3040'", 'findings.finding', 'findings.explanation', 'positions.file_name', 'min(positions.line)',
        'positions.institution', 'positions.reference_month', 'sum(positions.balance_brl)') }}
from findings
inner join positions on findings.position_id = positions.position_id
group by all
{% for finding, model, explanation in [
    ('vanished_loans', 'int_scr3040__vanished', "loans with a balance are absent next month, with no exit (Inf 03xx)."),
    ('repeated_operation', 'int_scr3040__repeated', "operations are filed more than once, and count each time."),
] %}
    union all
    select
        {{ problem("'scr3040'", "'" ~ finding ~ "'", "found.operations || ' " ~ explanation ~ "'", 'filings.file_name',
            'found.line', 'found.institution', 'found.reference_month', 'found.balance_brl') }}
    from {{ ref(model) }} as found
    inner join {{ ref('stg_scr3040__filings') }} as filings on found.document_id = filings.document_id
{% endfor %}

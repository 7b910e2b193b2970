-- The user's assumptions. A row may be repeated, but two rows that give one thing different values are refused.

with typed as (
    select
        * exclude (rating, stage, carteira, sector_a, sector_b, document_id),
        {{ rating_key('rating') }} as rating,
        'STAGE_' || regexp_extract(stage, '[123]') as stage,
        replace(upper(carteira), ' ', '') as carteira,
        least(sector_a, sector_b) as sector_a,
        greatest(sector_a, sector_b) as sector_b
    from {{ ref('raw_assumptions__checked') }}
),

compared as (
    select
        *,
        (
            pd, pd_sd, lgd, relative_sd, correlation, selic_pct_aa, pd_multiplier, lgd_add, largest_defaults,
            funding_change_pp, default_change_pct, default_as_in_year, admin_change_pct, iof_change_pct,
            pis_cofins_change_pp, income_tax_change_pp, taxes_as_in_year
        ) as given,
        first_value(given) over same as first_given,
        first_value(concat_ws(', ', file_name, sheet)) over same as first_file,
        first_value(line) over same as first_line,
        row_number() over same as repeat_number
    from typed
    window same as (
        partition by
            kind, pd is null, rating, stage, carteira, days_late_from, lower(modality),
            sector, sector_a, sector_b, scenario, month, stress, what_if, coalesce(segment, 'total')
        order by file_name, sheet, line
    )
)

select * exclude (given, first_given, first_file, first_line, repeat_number)
from compared
where case
        when given is distinct from first_given
            then {{ refuse('file_name', 'line', gettext(
                'the same {kind} row has other values in {file}, line {line}',
                kind='kind', file='first_file', line='first_line'
            )) }}
        else repeat_number = 1
    end

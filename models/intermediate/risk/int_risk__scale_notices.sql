-- The user's ratings, scale and sectors where they match no loan, loans that they leave to a placeholder, and years
-- that the history's scale missed by far.

with typed as (
    select * from {{ ref('stg_assumptions__rows') }}
),

asked as (
    select {{ rating_key('rating') }} as rating from (select distinct rating from {{ ref('stg_portfolios__loans') }})
    union by name
    select
        coalesce(rating, 'UNRATED') as rating,
        modality
    from {{ ref('stg_quotes__rows') }}
),

named_sectors as (
    select
        file_name,
        sheet,
        line,
        kind,
        unnest([sector, sector_a, sector_b]) as typed_name
    from typed
),

spellings as (
    select unnest([{{ sector_spellings('sector') }}]) as spelling from {{ ref('int_risk__sectors') }}
    where sector is not null
),

notices as (
    select {{ notice("'histories'", "'no_history'") }}
    from {{ ref('estimated_scale') }}
    having count(*) = 0 and '{{ var("creditrisk_scale") }}' = 'history'
    union all
    select
        {{ notice("'histories'", "'far_above_expected'", {
            'year': 'year', 'actual': 'actual_defaults', 'expected': "format('{:.0f}', expected_defaults)",
        }) }}
    from {{ ref('risk_backtest') }}
    where {{ has_flag('flags', 'far_above_expected') }}
    union all
    select {{ notice("'ratings'", "'unmatched_ratings'", {'rows': 'unmatched'}, 'file_name', 'line', sheet='sheet') }}
    from {{ ref('int_risk__unmatched_ratings') }}
    union all
    select
        {{ notice("'assumptions'", "'unused_scale_row'", {'rows': 'count(*)'}, 'file_name', 'min(line)',
            sheet='arg_min_null(sheet, (line, sheet))') }}
    from typed
    where kind = 'scale' and {{ place_in_file() }} not in (
            select unnest(list_distinct(scale.places)) from {{ ref('int_risk__scale') }} as scale
            where scale.stage is not null or exists (
                    select 1 from asked
                    where scale.rating = asked.rating and (
                            scale.modality_key = 'any' or {{ names_modality('asked.modality', 'scale.modality_key') }}
                        )
                )
        )
    group by file_name
    union all
    select {{ notice("'scr3040'", "'unrated_loans'", institution='institution', amount='sum(exposure_brl)') }}
    from {{ ref('int_risk__scr_exposures') }}
    where rating = 'UNRATED' and pd_basis = 'placeholder' and scope = 'all' and past_month is null
    group by institution
    union all
    select {{ notice("'assumptions'", "'rating_not_in_scale'", {'rating': 'rating'}, amount='sum(performing_brl)') }}
    from {{ ref('int_risk__exposures') }}
    where pd_basis = 'placeholder' and performing_brl > 0 and 'scale' in (select typed.kind from typed)
        and portfolio in (
            select books.portfolio from {{ ref('int_risk__portfolios') }} as books
            where books.scope = 'all' and books.past_month is null
        )
    group by rating
    union all
    select
        {{ notice("'assumptions'", "'unknown_sector'", {'sector': 'typed_name'}, 'min(file_name)',
            'arg_min(line, (file_name, line))', sheet='arg_min_null(sheet, (file_name, line, sheet))') }}
    from named_sectors
    where typed_name is not null
        and typed_name not in (select sectors.typed_name from {{ ref('int_risk__sectors') }} as sectors)
        and (kind = 'correlation' or typed_name not in (select spellings.spelling from spellings))
    group by typed_name
)

{{ each_once('notices') }}

-- Tapes and 3040s in one shape, with a row for each exposure and sector. An obligor's rows in a tape default together,
-- so they share one `size_brl`. A name that could be a CPF or a CNPJ is replaced by the place of its first row. A
-- 3040's sectors are its modalities.

with obligors as (
    select
        exposure_id,
        sum(size_brl) as size_brl,
        min(rating) as rating,
        arg_min({{ place_in_file() }}, (file_name, sheet, line)) as first_place
    from {{ ref('int_risk__tape_loans') }}
    where exposure_id in (
            select loans.exposure_id from {{ ref('int_risk__tape_loans') }} as loans
            group by loans.exposure_id
            having count(*) > 1
        )
    group by exposure_id
)

-- Most obligors have one row, which needs no summing.
select
    hash(loans.document_id, loans.sheet, loans.line, loans.sector) as part_id,
    loans.portfolio,
    case
        when not {{ could_identify('loans.obligor') }} then loans.obligor
        else coalesce(obligors.first_place, {{ place_in_file() }})
    end as obligor,
    coalesce(obligors.rating, loans.rating) as rating,
    cast(null as varchar) as modality_key,
    loans.sector,
    loans.pd_basis,
    loans.lgd_basis,
    loans.exposure_brl,
    loans.performing_brl,
    loans.size_brl as at_risk_brl,
    loans.certain_loss_brl,
    loans.random_loss_brl,
    loans.loss_volatility_brl,
    -- To nine decimals, so that weights which add up to one leave a size in whole cents.
    coalesce(round(obligors.size_brl, 9), loans.size_brl) as size_brl,
    obligors.exposure_id is not null as is_part
from {{ ref('int_risk__tape_loans') }} as loans
left join obligors on loans.exposure_id = obligors.exposure_id
union all by name
select
    * exclude (reference_month, institution, scope, size_class, pd_class),
    md5_number_lower(concat_ws(' ', portfolio, rating, modality_key, pd_basis, lgd_basis, size_class, '/', pd_class))
        as part_id,
    modality_key as sector,
    true as is_part
from {{ ref('int_risk__scr_exposures') }}

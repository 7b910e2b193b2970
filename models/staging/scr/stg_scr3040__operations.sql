-- The active portfolio is buckets v110 to v290 of modalities 01 to 13; limits, undrawn credit and write-offs are not
-- in it. BCB's equivalence adds card receivables (1402, 1403). Aggregates give only the group of their origin (0100,
-- 0200), which is read as the group's "others". As in BCB's arrears, an operation with any instalment over 90 days
-- late is past due whole, and so is an aggregate whose DesempOp says that all of its operations are. `loan_key` is the
-- IPOC, or else what the IPOC would be, which BCB puts together from lender, modality, client and contract.

{{ config(materialized='view', tags=['operation_grain']) }}

with operations as (
    select
        *,
        mod <= {{ var('scr3040_last_credit_modality') }} or {{ in_var('mod', 'scr3040_receivables_modalities') }}
            as is_credit,
        {{ active_buckets() }} as active_brl,
        {{ active_buckets(var('scr3040_first_default_bucket')) }} as late_brl
    from {{ landed('scr3040', 'operations') }}
    where document_id in (
            select filings.document_id from {{ ref('stg_scr3040__filings') }} as filings
            where filings.is_current
        )
)

select
    document_id,
    position,
    line,
    reference_month,
    institution,
    is_aggregate,
    is_credit,
    cd as borrower_id,
    contrt as contract_id,
    ipoc,
    case when replace(congecon, '0', '') != '' then congecon end as group_id,
    tp as client_type,
    portecli as client_size,
    mod as modality_code,
    natuop as nature_code,
    origemrec + case when origemrec % 100 = 0 then 99 else 0 end as origin_code,
    indx as index_code,
    percindx as index_percent,
    varcamb as currency_code,
    taxeft as fixed_pct_aa,
    dtcontr as granted_on,
    dtvencop as matures_on,
    vlrcontr as granted_brl,
    upper(classop) as rating,
    estinstfin as stage,
    upper(cartprovmin) as carteira,
    provconsttd as provision_brl,
    case when is_aggregate then greatest(qtdop, 1) else 1 end as operations,
    is_credit and coalesce(v310 > 0, false) as is_written_off,
    coalesce(diaatraso, 0) as days_late,
    caracespecial as special_codes,
    guarantees,
    information,
    {{ has_code('caracespecial', var('scr3040_problem_asset_code')) }} as is_problem_asset,
    case when is_credit then 0 else active_brl end as contingent_brl,
    coalesce(v20, 0) + coalesce(v40, 0) + coalesce(v60, 0) + coalesce(v80, 0) as undrawn_brl,
    case when is_credit then active_brl else 0 end as balance_brl,
    coalesce(v310, 0) + coalesce(v320, 0) + coalesce(v330, 0) as written_off_brl,
    case
        when is_aggregate and desempop = {{ var('scr3040_late_aggregate_code') }} then active_brl
        when is_aggregate or late_brl = 0 then late_brl
        else active_brl
    end as overdue_brl,
    case when is_credit then overdue_brl else 0 end as past_due_90_brl,
    coalesce(ipoc, institution || lpad(cast(mod as string), 4, '0') || cast(tp as string) || cd || contrt) as loan_key,
    case when v230 > 0 then 61 when v220 > 0 then 31 when v205 + v210 > 0 then 1 else 0 end as least_days_late,
    exittp as exit_code,
    exitcd as successor_code,
    exitqtd as exit_reason
from operations

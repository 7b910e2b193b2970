-- How `official` and `public` treat each modality: whose rates it takes (Nota Técnica 45, section 4.3), and whether
-- the month's rate applies to its whole balance (section 4.1 c).

with modalities as (
    select * from {{ ref('modalities') }}
)

select
    'official' as method,
    modality_key,
    coalesce(proxy_modality_key, modality_key) as rates_modality_key,
    is_revolving or is_interest_free as is_single_safra,
    is_interest_free
from modalities
union all
select
    'public' as method,
    modalities.modality_key,
    coalesce(codes.public_proxy_modality_key, modalities.proxy_modality_key, codes.modality_key) as rates_modality_key,
    modalities.is_revolving or modalities.is_interest_free or codes.takes_latest_rate as is_single_safra,
    modalities.is_interest_free
from modalities
inner join {{ ref('modality_series') }} as codes on modalities.modality_key = codes.modality_key

-- The safra weights of `official` and `public`. A revolving balance is all one safra, the month's own.
-- In `public`, a modality that borrows rates borrows the weights too.

with modalities as (
    select
        balances.reference_month,
        balances.institution,
        treatments.*
    from {{ ref('int_icc__modality_balances') }} as balances
    inner join {{ ref('int_icc__treatments') }} as treatments
        on balances.method = treatments.method and balances.modality_key = treatments.modality_key
)

select
    modalities.*,
    modalities.reference_month as safra_month,
    1e0 as weight,
    'revolving' as weights_basis
from modalities
where modalities.is_single_safra

union all

select
    modalities.*,
    weights.safra_month,
    weights.weight,
    weights.weights_basis
from modalities
inner join {{ ref('int_icc__official_weights') }} as weights
    on modalities.reference_month = weights.reference_month
        and modalities.institution = weights.institution
        and modalities.modality_key = weights.modality_key
where modalities.method = 'official' and not modalities.is_single_safra

union all

select
    modalities.*,
    weights.safra_month,
    weights.weight,
    'concessions' as weights_basis
from modalities
inner join {{ ref('int_icc__public_weights') }} as weights
    on modalities.reference_month = weights.reference_month and modalities.rates_modality_key = weights.modality_key
where modalities.method = 'public' and not modalities.is_single_safra

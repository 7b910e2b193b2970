-- The stressed exposures in whole loss units, as in int_risk__bands.

{{ banded_defaults(
    ref('int_stress__grids'), ref('int_stress__exposures'), ref('int_risk__covariances'), 'portfolio, stress'
) }}

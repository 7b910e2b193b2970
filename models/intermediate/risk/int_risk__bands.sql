-- Exposures in whole loss units, each band with its expected defaults: expected loss over size. Britto and Cerri,
-- section 3.1. Ours: an exposure between two bands splits its expected loss between them, which keeps the mean and the
-- variance. The csfb convention rounds up. Band 0 holds the large exposures that a grid leaves out.

{{ banded_defaults(ref('int_risk__grids'), ref('int_risk__exposures'), ref('int_risk__covariances'), 'portfolio') }}

-- Without it, a 3040's loans would join nothing and its portfolios would vanish.

select count(*) as unrated_rows
from {{ ref('rating_scale') }}
where upper(rating) = 'UNRATED'
having count(*) = 0

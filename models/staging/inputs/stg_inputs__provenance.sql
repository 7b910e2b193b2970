-- The sample's generator leaves SYNTHETIC.txt at the top of the folder that it writes.

select count(*) > 0 as is_synthetic
from {{ source('inputs', 'synthetic_marker') }}

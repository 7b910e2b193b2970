-- Each portfolio's losses, loans already in default included, and where its inputs came from. Economic capital is VaR
-- less the expected loss. Britto and Cerri, equation 4; int_risk__measures has the formulas.

select * exclude (past_month) from {{ ref('int_risk__results') }}
where past_month is null

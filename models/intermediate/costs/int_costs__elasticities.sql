-- The derivative of ln C by each variable's logarithm: an input's fitted share, or an output's cost elasticity.
-- For an output it is the derivative by its Box-Cox transform, times q to the lambda.

with coefficients as (
    select * from {{ ref('int_costs__coefficients') }}
),

observed as (
    select
        first_year,
        year,
        institution,
        unnest(['tvm', 'livre', 'obrig', 'cambio', 'pcap', 'ptrab', 'pope', 'pdep']) as variable,
        unnest([tvm_brl, livre_brl, obrig_brl, cambio_brl, pcap, ptrab, pope, pdep]) as level
    from {{ ref('int_costs__estimation_sample') }}
),

variables as (
    select
        observed.*,
        not starts_with(observed.variable, 'p') as is_output,
        case when is_output then power(observed.level, shape.estimate) else 1 end as stretch,
        case when is_output then (stretch - 1) / shape.estimate else ln(observed.level) end as x
    from observed
    inner join coefficients as shape on observed.first_year = shape.first_year and shape.term = 'lambda'
),

second_order as (
    select
        first_year,
        split_part(term, '*', 1) as one,
        split_part(term, '*', 2) as other,
        estimate
    from coefficients
    union
    select
        first_year,
        split_part(term, '*', 2) as one,
        split_part(term, '*', 1) as other,
        estimate
    from coefficients
)

select
    own.year,
    own.institution,
    own.variable,
    own.is_output,
    own.level > 0 as is_produced,
    own.stretch * (first_order.estimate + coalesce(sum(second_order.estimate * others.x), 0)) as elasticity
from variables as own
inner join coefficients as first_order on own.first_year = first_order.first_year and own.variable = first_order.term
inner join variables as others on own.year = others.year and own.institution = others.institution
left join second_order
    on own.first_year = second_order.first_year and own.variable = second_order.one
        and others.variable = second_order.other
group by own.year, own.institution, own.variable, own.is_output, own.level, own.stretch, first_order.estimate

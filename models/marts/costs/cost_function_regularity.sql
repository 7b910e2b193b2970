-- Whether the function behaves at each bank: cost rises with each price, marginal costs are not negative (Costa and
-- Nakane, section III.3), and it is concave in prices. Concavity needs B + ss' - diag(s) to be negative semidefinite;
-- its rows sum to zero, so the principal minors of its first three rows decide.

{% set prices = ['pcap', 'ptrab', 'pope'] %}

with banks as (
    select
        year,
        institution,
        {% for name in ['tvm', 'livre', 'obrig', 'cambio', 'pcap', 'ptrab', 'pope', 'pdep'] %}
            max(elasticity) filter (where variable = '{{ name }}' and is_produced) as {{ name }},
        {% endfor %}
        sum(elasticity) filter (where is_output) as cost_elasticity
    from {{ ref('int_costs__elasticities') }}
    group by year, institution
),

coefficients as (
    select
        first_year,
        last_year,
        map_from_entries(list((term, estimate))) as b
    from {{ ref('int_costs__coefficients') }}
    group by all
),

curvature as (
    select
        {% for i, j in [(0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2)] %}
            coalesce(coefficients.b['{{ prices[i] }}*{{ prices[j] }}'], 0)
            + banks.{{ prices[i] }} * (banks.{{ prices[j] }} - {{ (i == j) | int }}) as m{{ i }}{{ j }},
        {% endfor %}
        banks.*
    from banks
    inner join coefficients on banks.year between coefficients.first_year and coefficients.last_year
),

figures as (
    select
        year,
        institution,
        {% for name in ['pcap', 'ptrab', 'pope', 'pdep'] %}
            {{ name }} >= 0 as rises_with_{{ name }},
        {% endfor %}
        {% for name in ['tvm', 'livre', 'obrig', 'cambio'] %}
            {{ name }} >= 0 as rises_with_{{ name }},
        {% endfor %}
        greatest(m00, m11, m22) <= 0
        and least(m00 * m11 - m01 * m01, m00 * m22 - m02 * m02, m11 * m22 - m12 * m12) >= 0
        and m00 * (m11 * m22 - m12 * m12) - m01 * (m01 * m22 - m12 * m02) + m02 * (m01 * m12 - m11 * m02) <= 0
            as is_concave,
        1 / nullif(cost_elasticity, 0) as returns_to_scale,
        {{ is_synthetic() }} as is_synthetic,
        (
            select max(fit.flags) from {{ ref('cost_function_fit') }} as fit
            where fit.year = curvature.year
        ) as flags
    from curvature
)

{{ with_quality('figures') }}

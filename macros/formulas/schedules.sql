{# What is owed at the start of month `t`, per real lent, at a monthly rate given as a fraction. Nothing is paid during
   grace, and its interest joins the balance. A bullet loan then pays interest monthly, and its principal at the end. #}
{% macro opening_balance(rate, t) -%}
    (case
        when {{ t }} > term_months then 0
        when {{ t }} <= grace_months + 1 then power(1 + {{ rate }}, {{ t }} - 1)
        else power(1 + {{ rate }}, grace_months) * case
            when amortisation = 'bullet' then 1
            when amortisation = 'sac' or abs({{ rate }}) < 1e-9
                then (term_months - {{ t }} + 1) / (term_months - grace_months)
            else (1 - power(1 + {{ rate }}, {{ t }} - 1 - term_months))
                / (1 - power(1 + {{ rate }}, grace_months - term_months))
        end
    end)
{%- endmacro %}

{# The sum of an expression in `t` over a loan's months. #}
{% macro over_months(expression) -%}
    list_sum([{{ expression }} for t in generate_series(1, term_months)])
{%- endmacro %}

{# What a quote must earn over its funding, in percent a month: Britto and Cerri's equation 6, per real. #}
{% macro quote_margin() -%}
    {{ required_spread(
        '100 * capital_share', 'hazard_pct_am * lgd + running_cost_pct_aa / 12',
        deductible('hazard_pct_am * lgd', 'admin_cost_pct_aa / 12'), 'target_pct_am'
    ) }}
{%- endmacro %}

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

{# An expression in `t` for each of a loan's months, as a list, and its sum. #}
{% macro each_month(expression) -%}
    [{{ expression }} for t in generate_series(1, term_months)]
{%- endmacro %}

{% macro over_months(expression) -%}
    list_sum({{ each_month(expression) }})
{%- endmacro %}

{# A month of interest is 30 days, so on the calendar a year has more than twelve. #}
{% macro months_a_year() -%}
    if(day_count = 'calendar', 365e0 / 30, 12)
{%- endmacro %}

{# The day on which month `t` ends. Instalments follow the first due date, and the months of grace follow the grant. #}
{% macro due_date(t) -%}
    case
        when first_due_date is null or {{ t }} <= grace_months then {{ add_months('law_date', t) }}
        else {{ add_months('first_due_date', t ~ ' - grace_months - 1') }}
    end
{%- endmacro %}

{# The months of interest from the grant to the start of month `t`, and within it. See int_quotes__periods. #}
{% macro time_before() -%}
    coalesce(times[t - 1], 0)
{%- endmacro %}

{% macro period_length() -%}
    (times[t] - {{ time_before() }})
{%- endmacro %}

{# What a real at each due date is worth at the grant. Only a Price loan with uneven months needs it. #}
{% macro discounts() -%}
    case when not is_even and amortisation = 'price' then {{ each_month('power(1 + rate, -times[t])') }} end
{%- endmacro %}

{# Every month's opening balance, per real lent. Under Price it is what the instalments still to come are worth. #}
{% macro balances() -%}
    case
        when is_even then {{ each_month(opening_balance('rate', 't')) }}
        else [
            case
                when t <= grace_months + 1 then power(1 + rate, {{ time_before() }})
                when amortisation = 'price'
                    then list_sum(discounts[t:]) / list_sum(discounts[grace_months + 1:]) / discounts[t - 1]
                else power(1 + rate, coalesce(times[grace_months], 0))
                    * if(amortisation = 'sac', (term_months - t + 1) / (term_months - grace_months), 1)
            end
            for t in generate_series(1, term_months)
        ]
    end
{%- endmacro %}

{# IOF per real of principal (Decreto 6.306, article 7): the flat rate, and the daily one on each instalment's part of
   the principal until it is due, up to the law's limit of days. Interest that joined during grace bears none. #}
{% macro iof_share() -%}
    (iof_flat_pct + iof_pct_ad * least(iof_max_days, {{ over_months(
        'if(t > grace_months, owed[t] - coalesce(owed[t + 1], 0), 0)'
        ~ ' * least(coalesce(iof_days[t], 30 * times[t]), iof_max_days)'
    ) }} / owed[grace_months + 1])) / 100
{%- endmacro %}

{# What a compounding monthly rate comes to for each month of a loan's expected life, whose months may be uneven. #}
{% macro mean_yield(rate) -%}
    case
        when is_even then {{ rate }}
        else {{ over_months('weights[t] * owed[t] * (power(1 + ' ~ rate ~ ', ' ~ period_length() ~ ') - 1)') }} / life
    end
{%- endmacro %}

{# Dated contracts are in centavos. Rounding twice keeps instalments equal when they fall on half a centavo. #}
{% macro in_centavos(amount) -%}
    if(day_count = 'calendar', round(round({{ amount }}, 6), 2), {{ amount }})
{%- endmacro %}

{# A floating loan states what it pays on top of its index, in percent a month. A fixed loan's `index_rate` is zero. #}
{% macro stated_rate(rate) -%}
    100 * ({{ rate }} - index_rate) / (1 + index_rate)
{%- endmacro %}

{# What a quote must earn over its funding, in percent a month: Britto and Cerri's equation 6, per real. #}
{% macro quote_margin() -%}
    {{ required_spread(
        '100 * capital_share', 'hazard_pct_am * lgd + running_cost_pct_aa / ' ~ months_a_year(),
        deductible('hazard_pct_am * lgd', 'admin_cost_pct_aa / ' ~ months_a_year()), 'target_pct_am'
    ) }}
{%- endmacro %}

-- Where the required spread goes, and each line's share of it. Britto and Cerri, table 1 and figure 3. CBS and IBS
-- have a line only where they apply, and what they take of the fees is in the administrative line.

with portfolios as (
    select
        portfolios.* exclude (portfolios.flags),
        pricing.required_spread_brl,
        pricing.flags
    from {{ ref('int_pricing__portfolios') }} as portfolios
    inner join {{ ref('loan_pricing') }} as pricing on portfolios.portfolio = pricing.portfolio
),

lines as (
    select
        portfolio,
        rates_from_memory,
        flags,
        required_spread_brl,
        {{ pretax_profit('required_spread_brl') }} as pretax_brl,
        [
            'spread', 'expected_loss', 'administrative', 'provision', 'pis_cofins', 'cbs_ibs', 'pretax_profit',
            'income_tax', 'net_profit'
        ] as all_items,
        [
            required_spread_brl, expected_loss_brl, admin_cost_brl, provision_cost_brl,
            required_spread_brl * pis_cofins_rate, {{ cbs_ibs_share() }} * (required_spread_brl - deductible_brl),
            pretax_brl, pretax_brl * income_tax_rate, pretax_brl * (1 - income_tax_rate)
        ] as all_amounts,
        [n for n in range(1, len(all_items) + 1) if all_items[n] != 'cbs_ibs' or cbs_ibs_rate > 0] as shown,
        list_select(all_items, shown) as items,
        list_select(all_amounts, shown) as amounts
    from portfolios
),

figures as (
    select
        portfolio,
        generate_subscripts(items, 1) as item_order,
        unnest(items) as item,
        unnest(amounts) as amount_brl,
        unnest(amounts) / nullif(required_spread_brl, 0) as share_of_spread,
        {{ is_synthetic() }} as is_synthetic,
        rates_from_memory,
        flags
    from lines
)

{{ with_quality('figures') }}

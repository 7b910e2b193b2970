models:
  - name: int_spread__rates
    description: One row per year and bank.
    config:
      meta: {grain: [year, institution]}
    columns:
      - {name: default_pct_am, description: "The semester's mean net provision expense, % of the portfolio a month."}
      - {name: credit_brl, description: "December's credit portfolio, in reais."}
      - name: revenue_share
        description: Credit's share of the semester's revenue from credit, treasury and services.
      - {name: rate_pct_am, description: 'The loan rate net of IOF, % a month.'}
      - {name: pf_share, description: Households' share of the ten modalities; NULL without a 3050.}
      - {name: selic_pct_aa, description: 'Selic, which reserves earn, % a year.'}

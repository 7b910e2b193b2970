models:
  - name: int_spread__rates
    description: |
      One row per year and bank.

      Each bank's loan rate, term and funding. With a 3050: its ten modalities, funded at December's swap for their
      mean term (Costa and Nakane, section III.5). Ours, without one: a rate from public files, lent a month at a
      time and funded at December's Selic.
    data_tests:
      - unique_key:
          name: int_spread__rates_key
          arguments:
            columns: [year, institution]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: credit_income_pct_aa
        description: Credit income over the mean loan book, % a year. The five components add up to it.
      - name: default_pct_am
        description: The semester's mean net provision expense, % of the portfolio a month.
      - name: demand_to_time
        description: Demand deposits over time deposits.
      - name: credit_brl
        description: December's credit portfolio, in reais.
      - name: revenue_share
        description: Credit's share of the semester's revenue from credit, treasury and services.
      - name: rate_basis
        description: '{{ doc("rate_basis") }}'
      - name: rate_pct_am
        description: The loan rate net of IOF, % a month.
      - name: term_months
        description: The loans' mean term, in months.
      - name: pf_share
        description: Households' share of the ten modalities; NULL without a 3050.
      - name: selic_pct_aa
        description: Selic, which reserves earn, % a year.
      - name: funding_basis
        description: '`swap` or `selic`.'
      - name: funding_pct_aa
        description: The funding rate, % a year.

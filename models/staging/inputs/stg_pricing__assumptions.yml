models:
  - name: stg_pricing__assumptions
    description: One row per portfolio in `pricing/`.
    config:
      meta: {grain: [portfolio]}
    columns:
      - {name: opportunity_pct_aa, description: 'What a provision would otherwise earn, Selic in the paper, % a year.'}
      - {name: book_date, description: 'The date of the book, which sets its taxes and its Selic.'}
      - {name: on_lending, description: Whether the portfolio is BNDES on-lending.}

models:
  - name: stg_pricing__assumptions
    description: One row per portfolio in `pricing/`.
    config:
      meta: {grain: [portfolio, modality], nullable: [modality]}
    data_tests: [grain]
    columns:
      - {name: opportunity_pct_aa, description: 'What a provision would otherwise earn, Selic in the paper, % a year.'}
      - {name: book_date, description: 'The date of the book, which sets its taxes and its Selic.'}
      - {name: on_lending, description: Whether the portfolio is BNDES on-lending.}

unit_tests:
  - name: the_seed_fills_what_the_user_left_open
    model: stg_pricing__assumptions
    description: The confidence is the user's, and the provision the seed's.
    given:
      - {input: ref('raw_pricing__files'), rows: []}
      - input: source('landed', 'pricing__rows')
        format: csv
        rows: |
          portfolio,confidence
          p,0.99
      - input: ref('pricing_assumptions')
      - {input: ref('stg_scr3040__filings'), rows: []}
    expect:
      format: csv
      rows: |
        confidence,provision_pct
        0.99,0.3
  - name: a_modalitys_row_brings_its_portfolios
    model: stg_pricing__assumptions
    description: Only cards are typed, so the portfolio gets a row of the seed's figures.
    given:
      - {input: ref('raw_pricing__files'), rows: []}
      - input: source('landed', 'pricing__rows')
        format: csv
        rows: |
          portfolio,modality,admin_cost_pct_aa
          p,cards,9
      - input: ref('pricing_assumptions')
      - {input: ref('stg_scr3040__filings'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,modality,admin_cost_pct_aa
        p,cards,9
        p,,

models:
  - name: rate_card
    description: One row per lender's book, modality, rating and term.
    config:
      contract: {enforced: true}
      meta: {grain: [portfolio, modality_key, rating, term_months]}
    data_tests: [grain]
    columns:
      - {name: portfolio, data_type: varchar, description: The whole book of a lender's latest 3040.}
      - {name: modality_key, data_type: varchar, description: The product.}
      - name: rating
        data_type: varchar
        description: >
          A rating of the user's scale, or one that the product's loans have.
      - {name: term_months, data_type: integer, description: "One of `rate_card_terms`."}
      - name: amount_brl
        data_type: double
        description: >
          The mean balance of the product's sound loans, which is the amount priced.
      - {name: pd, data_type: double, description: The yearly probability of default.}
      - {name: lgd, data_type: double, description: The share lost on default.}
      - {name: rate_pct_am, data_type: double, description: "The rate that earns the target, in percent a month."}
      - {name: rate_pct_aa, data_type: double, description: "The same, compounded to a year."}
      - name: cet_pct_aa
        data_type: double
        description: >
          The borrower's total effective cost at that rate, in percent a year.
      - name: market_rate_pct_aa
        data_type: double
        description: >
          BCB's mean rate on new loans of the modality, IOF and fees included, so compare it with the CET.
      - {name: market_month, data_type: date, description: That rate's month.}
      - name: ceiling_pct_am
        data_type: double
        description: >
          The most that the law lets the modality charge, in percent a month.
      - {name: law_date, data_type: date, description: "The day whose law and rates apply, which is `as_of`."}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: the_cards_loans_beside_their_ceilings
    model: rate_card
    description: >
      Quote b was typed, and is no part of the card.
    given:
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,is_card,portfolio,modality_key,rating,term_months,rate,market_rate_pct_aa
          a,true,p,m,A,12,0.01,20
          b,,p,m,A,12,0.02,20
          c,true,p,m,B,12,0.02,20
      - input: ref('int_quotes__cet')
        format: csv
        rows: |
          quote,cet_pct_aa
          a,15
          b,30
          c,31
      - input: ref('int_quotes__flags')
        format: csv
        rows: |
          quote,own_flags,portfolio_flags
          c,above_ceiling,placeholder_scale
      - input: ref('int_quotes__ceilings')
        format: csv
        rows: |
          quote,ceiling_pct_am
          a,1.8
          c,1.9
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        rating,rate_pct_am,rate_pct_aa,cet_pct_aa,market_rate_pct_aa,ceiling_pct_am,flags
        A,1,12.682503,15,20,1.8,
        B,2,26.824179,31,20,1.9,"above_ceiling, placeholder_scale"

models:
  - name: stg_rates__windows
    description: One row per lender, modality, credit line and window.
    config:
      meta: {grain: [starts_on, ends_on, segment_code, rate_code, institution]}
    columns:
      - {name: starts_on, description: First day of the window.}
      - {name: ends_on, description: Last day of the window.}
      - {name: segment_code, description: 1 for people and 2 for companies.}
      - {name: rate_code, description: "The service's code: a modality, and three digits for the credit line."}
      - {name: leaves_out_index, description: Whether the rate leaves out an index or the exchange rate.}

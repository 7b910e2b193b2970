seeds:
  - name: statutory_rates
    description: >
      One row per statutory rate and date from which it holds. A row that you add may end after `is_from_memory`.
      `days_in_arrears` is how long a bad loan counts as 90 days late before its write-off. From 2025 it is our
      estimate, and `_fewest` and `_most` bound it; docs/decomposition.md gives the reasoning.
    config:
      column_types:
        rate_name: varchar
        valid_from: date
        value: double
        is_from_memory: boolean
        source: varchar
        status: varchar
        checked_on: date
        decreed_on: date
      meta: {grain: [rate_name, valid_from], has_short_rows: true}
    data_tests:
      - grain
      - holds:
          name: statutory_rates_are_known_percentages
          arguments:
            condition: >
              regexp_matches(
                rate_name, '^(tlp|iof|pis|cofins|cbs|irpj|csll|jcp|fgc|days_in|demand|time|additional|capital)_'
              ) and value >= 0
              and (value <= 100 or (contains(rate_name, 'days') and value <= 3650) or ends_with(rate_name, '_brl'))
    columns:
      - {name: rate_name, description: 'The rate, with its unit as a suffix.'}
      - {name: valid_from, description: First day on which the row applies.}
      - {name: is_from_memory, description: True where no source was seen.}
      - name: decreed_on
        description: The day from which a single loan pays it, if that is not the day from which monthly means count it.
      - {name: source, description: '{{ doc("law_source") }}'}
      - {name: status, description: '{{ doc("law_status") }}'}
      - {name: checked_on, description: '{{ doc("law_checked_on") }}'}

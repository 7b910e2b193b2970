seeds:
  - name: statutory_rates
    description: >
      One row per statutory rate and date from which it holds. They come from press and law-firm pages, not from the
      statutes. `days_in_arrears` is how long a bad loan counts as 90 days late before its write-off. From 2025 it is
      our estimate, and `_fewest` and `_most` bound it; docs/decomposition.md gives the reasoning.
    config:
      column_types: {rate_name: varchar, valid_from: date, value: double, is_from_memory: boolean}
      meta: {grain: [rate_name, valid_from]}
    data_tests:
      - grain
      - holds:
          name: statutory_rates_are_known_percentages
          arguments: {condition: 'value between 0 and 3650 and regexp_matches(rate_name, ''^(tlp|iof|pis|cofins|irpj|csll|jcp|fgc|days_in|demand|time|additional)_'')
              and (value <= 100 or contains(rate_name, ''days''))'}
    columns:
      - {name: rate_name, description: 'The rate, with its unit as a suffix.'}
      - {name: valid_from, description: First day on which the row applies.}
      - {name: is_from_memory, description: True where no source was seen.}

seeds:
  - name: statutory_rates
    description: |
      One row per statutory rate and date from which it holds. They come from press and law-firm pages,
      not from the statutes. `days_in_arrears` is how long a bad loan counts as 90 days late before its
      write-off; the rules changed in 2025 and we know no new figure, so the old one is carried on.
    config:
      column_types:
        value: double
    data_tests:
      - unique_key:
          name: statutory_rates_key
          arguments:
            columns: [rate_name, valid_from]
    columns:
      - name: rate_name
        description: The rate, with its unit as a suffix.
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: value
        description: Its value.
      - name: is_from_memory
        description: True where no source was seen.

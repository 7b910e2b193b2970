models:
  - name: stg_assumptions__rows
    description: |
      One row per assumption of the user's.

      The user's assumptions. A row may be repeated, but two rows that give one thing different values are refused.
    data_tests:
      - unique_key:
          name: stg_assumptions__rows_key
          arguments:
            columns: [file_name, sheet, line]
            nullable: [sheet]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: sheet
        description: '{{ doc("sheet") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: kind
        description: '`scale`, `volatility`, `correlation` or `selic`.'
      - name: pd
        description: '{{ doc("pd") }}'
      - name: pd_sd
        description: '{{ doc("pd_sd") }}'
      - name: lgd
        description: '{{ doc("lgd") }}'
      - name: sector
        description: '{{ doc("sector") }}'
      - name: modality
        description: The modality that a row of a scale is for, as typed.
      - name: relative_sd
        description: Standard deviation of a sector's default rate over its mean.
      - name: correlation
        description: Correlation of two sectors' default rates.
      - name: scenario
        description: The name of a Selic path.
      - name: month
        description: First day of the month from which the rate holds.
      - name: selic_pct_aa
        description: Selic, % a year.
      - name: rating
        description: '{{ doc("rating") }}'
      - name: sector_a
        description: One sector of a pair.
      - name: sector_b
        description: The other sector of the pair.

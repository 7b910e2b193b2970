models:
  - name: int_projection__ranges
    description: |
      One row per scenario, origin, month ahead and segment.

      Ours. The range reaches as far on each side as the chosen share of the backtest's errors at that horizon,
      among those that were known at the origin. With too few of them there is no range.
    data_tests:
      - unique_key:
          name: int_projection__ranges_key
          arguments:
            columns: [scenario, origin_month, months_ahead, segment]
            nullable: [scenario]
    columns:
      - name: scenario
        description: The scenario's name, or NULL for Selic's real path.
      - name: origin_month
        description: The last month whose figures the projection knows.
      - name: months_ahead
        description: Months after the projection's origin.
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: selic_month
        description: The last month of Selic that was known at the origin.
      - name: selic_pct_aa
        description: Selic on the path, % a year.
      - name: segment
        description: '{{ doc("segment") }}'
      - name: origin_icc_pct_aa
        description: BCB's ICC at the origin, which is also the forecast of no change, % a year.
      - name: icc_pct_aa
        description: '{{ doc("icc_pct_aa") }}'
      - name: actual_pct_aa
        description: BCB's ICC in the month projected, % a year.
      - name: low_pct_aa
        description: Low end of the range from past errors, % a year. NULL with too few of them.
      - name: high_pct_aa
        description: High end of that range, % a year.

unit_tests:
  - name: only_errors_known_at_the_origin_count
    model: int_projection__ranges
    description: January's error of 1 is known in February; February's of 5 only in March.
    overrides:
      vars:
        projection_min_errors: 1
    given:
      - input: ref('int_projection__segments')
        format: csv
        rows: |
          segment,origin_month,months_ahead,reference_month,icc_pct_aa,actual_pct_aa
          total,2020-01-01,1,2020-02-01,20,21
          total,2020-02-01,1,2020-03-01,20,25
    expect:
      format: csv
      rows: |
        origin_month,low_pct_aa,high_pct_aa
        2020-01-01,,
        2020-02-01,19,21

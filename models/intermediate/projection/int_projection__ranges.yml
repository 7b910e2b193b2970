models:
  - name: int_projection__ranges
    description: One row per scenario, origin, month ahead and segment.
    config:
      meta: {grain: [scenario, origin_month, months_ahead, segment], nullable: [scenario]}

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

  - name: the_range_is_the_chosen_share_of_past_errors
    model: int_projection__ranges
    description: The median of errors of 1 and 3 is 2. One error is too few.
    overrides: {vars: {projection_range_share: 0.5, projection_min_errors: 2}}
    given:
      - input: ref('int_projection__segments')
        format: csv
        rows: |
          scenario,segment,months_ahead,origin_month,reference_month,icc_pct_aa,actual_pct_aa
          ,total,1,2020-01-01,2020-02-01,20,21
          ,total,1,2020-02-01,2020-03-01,20,17
          up,total,1,2020-03-01,2020-04-01,20,
    expect:
      format: csv
      rows: |
        scenario,low_pct_aa,high_pct_aa
        ,,
        ,,
        up,18,22

models:
  - name: int_projection__segments
    description: |
      One row per scenario, origin, month ahead and segment.

      Ours. The projection is BCB's figure at the origin plus the model's change since. Modalities weigh their
      balances at the origin (Nota Técnica 45, equations 3 and 11).
    data_tests:
      - unique_key:
          name: int_projection__segments_key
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

unit_tests:
  - name: the_models_change_is_added_to_bcbs_figure
    model: int_projection__segments
    description: From nothing to 1% a month is 12.68 points.
    given:
      - input: ref('int_projection__paths')
        format: csv
        rows: |
          origin_month,months_ahead
          2020-01-01,0
          2020-01-01,1
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,modality_key,balance_brl
          2020-01-01,public,m,1
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          total,m
      - input: ref('int_projection__modality_rates')
        format: csv
        rows: |
          origin_month,months_ahead,modality_key,rate_pct_am
          2020-01-01,0,m,0
          2020-01-01,1,m,1
      - input: ref('int_icc__published_segments')
        format: csv
        rows: |
          reference_month,segment,icc_pct_aa
          2020-01-01,total,20
    expect:
      format: csv
      rows: |
        icc_pct_aa
        32.682503

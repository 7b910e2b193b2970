models:
  - name: icc_backtest
    description: One row per origin, month ahead and segment.
    config:
      contract: {enforced: true}
      meta: {grain: [origin_month, months_ahead, segment]}
    data_tests: [grain]
    columns:
      - {name: origin_month, data_type: date, description: The last month whose figures the projection knows.}
      - {name: months_ahead, data_type: integer, description: Months after the projection's origin.}
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: icc_pct_aa, data_type: double, description: 'The projected ICC, % a year.'}
      - name: low_pct_aa
        data_type: double
        description: Low end of the range from past errors, % a year. NULL with too few of them.
      - {name: high_pct_aa, data_type: double, description: 'High end of that range, % a year.'}
      - name: origin_icc_pct_aa
        data_type: double
        description: BCB's ICC at the origin, which is also the forecast of no change, % a year.
      - {name: actual_pct_aa, data_type: double, description: "BCB's ICC in the month projected, % a year."}
      - {name: error_pp, data_type: double, description: "The projection less BCB's figure, p.p."}
      - {name: no_change_error_pp, data_type: double, description: "The origin's figure less BCB's, p.p."}
      - {name: is_in_range, data_type: boolean, description: Whether BCB's figure fell within the range.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - name: focus_icc_pct_aa
        data_type: double
        description: The forecast on the Focus survey known at the end of the origin's month. NULL without one.
      - {name: focus_error_pp, data_type: double, description: That forecast less BCB's figure.}
      - {name: is_in_focus_range, data_type: boolean, description: Whether BCB's figure fell in that forecast's range.}
      - name: regression_error_pp
        data_type: double
        description: The error of a regression of the ICC's change on Selic's real changes and the calendar month.
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - name: focus_regression_error_pp
        data_type: double
        description: The regression's error on the survey's path, p.p.
      - name: first_origin_pct_aa
        data_type: double
        description: BCB's first figure for the origin, if the inputs have the edition that ends there.
      - name: as_made_pct_aa
        data_type: double
        description: The projection from that first figure, or else from the revised one, % a year.
      - name: as_made_low_pct_aa
        data_type: double
        description: Low end of its range, which allows for a revision of the origin.
      - {name: as_made_high_pct_aa, data_type: double, description: High end of that range.}

unit_tests:
  - name: errors_against_bcbs_figure
    model: icc_backtest
    description: The regression's change of 0.75 leaves it 0.25 short. Scenarios are not tests.
    given:
      - input: ref('int_projection__ranges')
        format: csv
        rows: |
          is_backtest,scenario,icc_pct_aa,origin_icc_pct_aa,actual_pct_aa,low_pct_aa,high_pct_aa
          true,,21.5,20,21,21,22
          true,focus,23,20,21,22,24
          false,focus,1,1,1,1,1
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_projection__regression')
        format: csv
        rows: |
          change_pp
          0.75
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('icc_revisions'), rows: []}
    expect:
      format: csv
      rows: |
        error_pp,no_change_error_pp,is_in_range,focus_error_pp,is_in_focus_range,regression_error_pp
        0.5,-1,true,2,false,-0.25

  - name: a_past_run_has_the_doubts_of_its_start
    model: icc_backtest
    description: Only the run from January rests on a short history.
    given:
      - input: ref('int_projection__ranges')
        format: csv
        rows: |
          origin_month,segment,is_backtest,actual_pct_aa
          2020-01-01,total,true,20
          2020-02-01,total,true,20
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,flags
          2020-01-01,public,total,short_history
          2020-02-01,contract,total,low_coverage
      - {input: ref('int_projection__regression'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('icc_revisions'), rows: []}
    expect:
      format: csv
      rows: |
        origin_month,flags
        2020-01-01,short_history
        2020-02-01,

  - name: as_made_starts_from_the_first_figure
    model: icc_backtest
    description: >
      January was first given as 24.3 and is now 24, so the projection of 24.5 was then 24.8. On the survey's path the
      regression adds 0.1.
    given:
      - input: ref('int_projection__ranges')
        format: csv
        rows: |
          is_backtest,scenario,origin_month,months_ahead,segment,icc_pct_aa,origin_icc_pct_aa,actual_pct_aa,whole_reach_pp
          true,,2026-01-01,1,t,24.5,24,25,0.2
          true,focus,2026-01-01,1,t,24.6,24,25,0.2
          true,,2026-02-01,1,t,26,25,25,0.2
      - input: ref('int_projection__regression')
        format: csv
        rows: |
          scenario,origin_month,months_ahead,segment,change_pp
          ,2026-01-01,1,t,0.4
          focus,2026-01-01,1,t,0.1
      - input: ref('icc_revisions')
        format: csv
        rows: |
          reference_month,edition_month,segment,icc_pct_aa
          2026-01-01,2026-01-01,t,24.3
          2026-01-01,2026-03-01,t,24
          2026-02-01,2026-03-01,t,25
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        first_origin_pct_aa,as_made_pct_aa,as_made_low_pct_aa,as_made_high_pct_aa,regression_error_pp,focus_regression_error_pp
        24.3,24.8,24.6,25,-0.6,-0.9
        ,26,25.8,26.2,,

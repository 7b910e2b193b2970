models:
  - name: icc_projection
    description: One row per scenario, month and segment.
    config:
      contract: {enforced: true}
      meta: {grain: [scenario, reference_month, segment]}
    data_tests: [grain]
    columns:
      - name: scenario
        data_type: varchar
        description: >
          `focus` (the market's expected Selic), `held`, `up`, `down`, or a path of the user's.
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: icc_pct_aa, data_type: double, description: 'The projected ICC, % a year.'}
      - name: low_pct_aa
        data_type: double
        description: Low end of the range from past errors, % a year. NULL with too few of them.
      - {name: high_pct_aa, data_type: double, description: 'High end of that range, % a year.'}
      - {name: origin_month, data_type: date, description: The last month whose figures the projection knows.}
      - {name: months_ahead, data_type: integer, description: Months after the projection's origin.}
      - name: origin_icc_pct_aa
        data_type: double
        description: BCB's ICC at the origin, which is also the forecast of no change, % a year.
      - {name: selic_pct_aa, data_type: double, description: 'Selic on the path, % a year.'}
      - name: selic_month
        data_type: date
        description: >
          The last month of Selic in the inputs. Every path follows the real Selic up to it.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - name: season_pp
        data_type: double
        description: The part of the change since the origin that is the ICC's usual season.
      - {name: survey_date, data_type: date, description: 'The day of the Focus survey, in scenario `focus`.'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - name: is_headline
        data_type: boolean
        description: Whether this is the scenario to quote, which is `focus` on a fresh survey and otherwise `held`.
      - name: range_probability
        data_type: double
        description: The chance that the range is meant to have of holding, as a fraction.
      - name: range_held_share
        data_type: double
        description: How often the range held at this horizon in the backtest, as a fraction.
      - name: revision_reach_pp
        data_type: double
        description: What the range allows for a revision of the ICC that it starts from, p.p.

unit_tests:
  - name: only_scenarios
    model: icc_projection
    description: The others are the backtest.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_projection__ranges')
        format: csv
        rows: |
          is_backtest,icc_pct_aa
          true,21.5
          false,1
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('icc_forecast_accuracy'), rows: []}
    expect:
      format: csv
      rows: |
        icc_pct_aa
        1

  - name: a_path_has_the_doubts_of_its_start
    model: icc_projection
    description: In March, scenario a's Selic is February's, and the survey is two months old.
    given:
      - input: ref('int_projection__ranges')
        format: csv
        rows: |
          scenario,segment,origin_month,selic_month,survey_date,is_backtest
          a,total,2020-03-01,2020-02-01,,false
          focus,total,2020-03-01,2020-03-01,2020-01-20,false
          b,pj,2020-03-01,2020-03-01,,false
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,flags
          2020-03-01,public,pj,short_history
          2020-03-01,contract,total,low_coverage
          2020-02-01,public,total,low_coverage
      - {input: ref('result_bounds')}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('icc_forecast_accuracy'), rows: []}
    expect:
      format: csv
      rows: |
        scenario,flags
        a,stale_selic
        focus,stale_focus
        b,short_history

  - name: a_fresh_survey_is_the_headline
    model: icc_projection
    description: Each path has the record of its own kind.
    given:
      - input: ref('int_projection__ranges')
        format: csv
        rows: |
          scenario,segment,months_ahead,origin_month,selic_month,survey_date,is_backtest
          focus,t,1,2026-06-01,2026-06-01,2026-06-05,false
          held,t,1,2026-06-01,2026-06-01,,false
      - {input: ref('icc'), rows: []}
      - {input: ref('result_bounds')}
      - input: ref('icc_forecast_accuracy')
        format: csv
        rows: |
          segment,months_ahead,selic_path,period,range_held_share,flags
          t,1,actual,all,0.9,no_better_than_rival
          t,1,focus,all,0.8,
          t,1,focus,last_five_years,1,no_better_than_rival
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        scenario,is_headline,range_held_share,flags
        focus,true,0.8,no_better_than_rival
        held,false,0.9,

  - name: a_survey_older_than_the_icc_is_not
    model: icc_projection
    description: The survey is of May, and the ICC of June.
    given:
      - input: ref('int_projection__ranges')
        format: csv
        rows: |
          scenario,segment,months_ahead,origin_month,selic_month,survey_date,is_backtest
          focus,t,1,2026-06-01,2026-06-01,2026-05-29,false
          held,t,1,2026-06-01,2026-06-01,,false
      - {input: ref('icc'), rows: []}
      - {input: ref('result_bounds')}
      - input: ref('icc_forecast_accuracy')
        format: csv
        rows: |
          segment,months_ahead,selic_path,period,range_held_share,flags
          t,1,actual,all,0.9,no_better_than_rival
          t,1,focus,all,0.8,
          t,1,focus,last_five_years,1,no_better_than_rival
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        scenario,is_headline,range_held_share,flags
        focus,false,0.8,"no_better_than_rival, stale_focus"
        held,true,0.9,

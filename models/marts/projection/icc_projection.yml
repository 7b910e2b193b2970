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
    expect:
      format: csv
      rows: |
        scenario,flags
        a,stale_selic
        focus,stale_focus
        b,short_history

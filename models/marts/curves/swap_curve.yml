models:
  - name: swap_curve
    description: One row per curve date and term.
    config:
      contract: {enforced: true}
      meta: {grain: [curve_date, calendar_days]}
    data_tests: [grain]
    columns:
      - {name: curve_date, data_type: date, description: '{{ doc("curve_date") }}'}
      - {name: calendar_days, data_type: integer, description: 'Term, in calendar days.'}
      - name: business_days
        data_type: integer
        description: Term, in business days of the calendar known on the curve's date.
      - name: rate_pct_aa
        data_type: double
        description: The swap rate, % a year on 252 business days. NULL past the curve's last vertex.
      - {name: is_interpolated, data_type: boolean, description: False at B3's own vertices.}
      - name: is_extrapolated
        data_type: boolean
        description: True before the first vertex, whose rate is then held.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: only_di_x_pre
    model: swap_curve
    description: Other curves are left out.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_curves__daily_terms')
        format: csv
        rows: |
          curve_code,calendar_days,rate_pct_aa
          PRE,1,10
          DIC,1,5
      - {input: ref('int_curves__notices'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        calendar_days,rate_pct_aa
        1,10

  - name: a_curve_in_doubt
    model: swap_curve
    description: An extrapolated term is only a note.
    given:
      - input: ref('int_curves__daily_terms')
        format: csv
        rows: |
          curve_code,curve_date,is_extrapolated
          PRE,2020-01-02,false
          PRE,2020-01-03,true
      - input: ref('int_curves__notices')
        format: csv
        rows: |
          code,subject
          conflicting_curve,PRE 2020-01-02
          conflicting_curve,DIC 2020-01-03
      - {input: ref('notice_catalogue')}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        flags,quality
        conflicting_curve,caution
        extrapolated_curve,good

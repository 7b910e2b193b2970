models:
  - name: swap_curve_days
    description: One row per day that has a curve, its own or an earlier one.
    config:
      contract: {enforced: true}
      meta: {grain: [calendar_date]}
    data_tests: [grain]
    columns:
      - {name: calendar_date, data_type: date, description: The day.}
      - {name: curve_date, data_type: date, description: '{{ doc("curve_date") }}'}
      - {name: is_carried, data_type: boolean, description: Whether an earlier day's curve is used.}
      - {name: is_business_day, data_type: boolean, description: Neither a weekend nor a national holiday.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: only_di_x_pre_days
    model: swap_curve_days
    description: Other curves are left out.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_curves__served_days')
        format: csv
        rows: |
          curve_code,curve_date
          PRE,2020-01-01
          DIC,2020-02-01
      - {input: ref('int_curves__notices'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        curve_date
        2020-01-01

  - name: only_a_business_day_needs_its_own_curve
    model: swap_curve_days
    description: The 4th is a Saturday. Both days take the curve of the 2nd, and its doubt.
    given:
      - input: ref('int_curves__served_days')
        format: csv
        rows: |
          curve_code,calendar_date,curve_date,is_carried,is_business_day
          PRE,2020-01-03,2020-01-02,true,true
          PRE,2020-01-04,2020-01-02,true,false
      - input: ref('int_curves__notices')
        format: csv
        rows: |
          code,subject
          calendar_differs,PRE 2020-01-02
          conflicting_curve,DIC 2020-01-02
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        calendar_date,flags
        2020-01-03,"calendar_differs, carried_curve"
        2020-01-04,calendar_differs

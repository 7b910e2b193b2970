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
    expect:
      format: csv
      rows: |
        curve_date
        2020-01-01

models:
  - name: swap_curve_days
    description: One row per day that has a curve, its own or an earlier one.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key: {name: swap_curve_days_key, arguments: {columns: [calendar_date]}}
    columns:
      - {name: calendar_date, data_type: date, description: The day.}
      - {name: curve_date, data_type: date, description: '{{ doc("curve_date") }}'}
      - {name: is_carried, data_type: boolean, description: Whether an earlier day's curve is used.}
      - {name: is_business_day, data_type: boolean, description: Neither a weekend nor a national holiday.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

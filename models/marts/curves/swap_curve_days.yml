models:
  - name: swap_curve_days
    description: |
      One row per day that has a curve, its own or an earlier one.

      The DI x Pré curve that prices each day's loans. A day that is absent here has no rate.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: swap_curve_days_key
          arguments:
            columns: [calendar_date]
    columns:
      - name: calendar_date
        data_type: date
        description: '{{ doc("calendar_date") }}'
      - name: curve_date
        data_type: date
        description: '{{ doc("curve_date") }}'
      - name: is_carried
        data_type: boolean
        description: '{{ doc("is_carried") }}'
      - name: is_business_day
        data_type: boolean
        description: '{{ doc("is_business_day") }}'
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'

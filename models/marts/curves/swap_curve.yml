models:
  - name: swap_curve
    description: |
      One row per curve date and term.

      B3's DI x Pré curve for each day from 1 to 750. Estudo Especial 40, note 5. The flat-forward
      interpolation is our reading, which gives B3's own vertices. swap_curve_days says which curve serves
      a day without one.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: swap_curve_key
          arguments:
            columns: [curve_date, calendar_days]
    columns:
      - name: curve_date
        data_type: date
        description: '{{ doc("curve_date") }}'
      - name: calendar_days
        data_type: integer
        description: '{{ doc("calendar_days") }}'
      - name: business_days
        data_type: integer
        description: '{{ doc("business_days") }}'
      - name: rate_pct_aa
        data_type: double
        description: The swap rate, % a year on 252 business days. NULL past the curve's last vertex.
      - name: is_interpolated
        data_type: boolean
        description: '{{ doc("is_interpolated") }}'
      - name: is_extrapolated
        data_type: boolean
        description: '{{ doc("is_extrapolated") }}'
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'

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
    expect:
      format: csv
      rows: |
        calendar_days,rate_pct_aa
        1,10

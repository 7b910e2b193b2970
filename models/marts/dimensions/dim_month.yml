models:
  - name: dim_month
    description: One row per month.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key: {name: dim_month_key, arguments: {columns: [reference_month]}}
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: quarter, data_type: integer, description: 'Quarter of the year, 1 to 4.'}
      - {name: name_pt, data_type: varchar, description: '{{ doc("name_pt") }}'}
      - {name: name_en, data_type: varchar, description: '{{ doc("name_en") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

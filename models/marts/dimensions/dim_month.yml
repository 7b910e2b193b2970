models:
  - name: dim_month
    description: One row per month.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: quarter, data_type: integer, description: 'Quarter of the year, 1 to 4.'}
      - {name: name_pt, data_type: varchar, description: '{{ doc("name_pt") }}'}
      - {name: name_en, data_type: varchar, description: '{{ doc("name_en") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

unit_tests:
  - name: every_month_between
    model: dim_month
    description: February has no figure.
    given:
      - input: ref('icc')
        format: csv
        rows: |
          reference_month
          2020-01-01
          2020-03-01
      - {input: ref('icc_by_safra'), rows: []}
      - {input: ref('int_tpb__months'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        name_pt,quarter
        jan/2020,1
        fev/2020,1
        mar/2020,1

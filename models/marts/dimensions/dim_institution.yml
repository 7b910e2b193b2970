models:
  - name: dim_institution
    description: One row per lender, and one for `all`.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key: {name: dim_institution_key, arguments: {columns: [institution]}}
    columns:
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: name_pt, data_type: varchar, description: '{{ doc("name_pt") }}'}
      - {name: name_en, data_type: varchar, description: '{{ doc("name_en") }}'}
      - {name: macro_segment, data_type: varchar, description: '{{ doc("macro_segment") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

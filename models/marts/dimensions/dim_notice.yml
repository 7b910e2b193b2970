models:
  - name: dim_notice
    description: One row per notice.
    config:
      contract: {enforced: true}
      meta: {grain: [code]}
    data_tests: [grain]
    columns:
      - {name: code, data_type: varchar, description: '{{ doc("code") }}'}
      - {name: severity, data_type: varchar, description: '{{ doc("severity") }}'}
      - {name: message, data_type: varchar, description: '{{ doc("message") }}'}
      - {name: message_pt, data_type: varchar, description: '{{ doc("message_pt") }}'}
      - {name: advice, data_type: varchar, description: '{{ doc("advice") }}'}
      - {name: advice_pt, data_type: varchar, description: '{{ doc("advice_pt") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

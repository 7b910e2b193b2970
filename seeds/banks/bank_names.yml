seeds:
  - name: bank_names
    description: >
      One row per well-known bank, under its prudential conglomerate's code, with the names that people use for it. The
      names are model-labelled.
    config:
      column_types: {bank: varchar, everyday_name: varchar, other_names: varchar, earlier_codes: varchar}
      meta: {grain: [bank]}
    data_tests: [grain]
    columns:
      - {name: other_names, description: 'Other names and brands, with | between them.'}
      - name: earlier_codes
        description: Its earlier codes that IF.data's registers do not link to this one, with spaces between them.

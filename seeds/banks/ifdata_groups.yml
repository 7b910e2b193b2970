seeds:
  - name: ifdata_groups
    description: One row per group of IF.data's credit reports and modality in it. The match is ours.
    config:
      column_types: {ifdata_group: varchar, modality_key: varchar, product: varchar}
      meta: {grain: [ifdata_group, modality_key]}
    data_tests: [grain]
    columns:
      - name: product
        description: >
          The product under which bank_icc gives the group. Cards have none, since a bank's interest-free share is
          unknown.

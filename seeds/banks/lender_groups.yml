seeds:
  - name: lender_groups
    description: >
      One row per lender in the four groups of Estudo Especial 86 (2020). Matching its names to CNPJ roots is ours, and
      model-labelled.
    config:
      column_types: {institution: varchar, lender_group: varchar, name: varchar}
      meta: {grain: [institution]}
    data_tests: [grain]

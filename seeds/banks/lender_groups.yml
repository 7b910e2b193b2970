seeds:
  - name: lender_groups
    description: One row per lender in the four groups of Estudo Especial 86 (2020). Matching its names to CNPJ roots
      is ours, and model-labelled.
    config:
      column_types:
        institution: varchar
        lender_group: varchar
        name: varchar
    data_tests:
      - unique_key:
          name: lender_groups_key
          arguments:
            columns: [institution]
    columns:
      - name: institution
        description: '{{ doc("institution") }}'
      - name: lender_group
        description: '`complex` (the large banks), `wholesale`, `retail` or `industry`.'
      - name: name
        description: '{{ doc("name") }}'

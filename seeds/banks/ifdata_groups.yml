seeds:
  - name: ifdata_groups
    description: One row per group of IF.data's credit reports and modality in it. The match is ours.
    config:
      column_types:
        ifdata_group: varchar
        modality_key: varchar
    data_tests:
      - unique_key:
          name: ifdata_groups_key
          arguments:
            columns: [ifdata_group, modality_key]
    columns:
      - name: ifdata_group
        description: A group of IF.data's credit reports, as `credit_pf.veiculos`.
      - name: modality_key
        description: '{{ doc("modality_key") }}'

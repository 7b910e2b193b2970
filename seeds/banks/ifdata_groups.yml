seeds:
  - name: ifdata_groups
    description: One row per group of IF.data's credit reports and modality in it. The match is ours.
    config:
      column_types: {ifdata_group: varchar, modality_key: varchar}
      meta: {grain: [ifdata_group, modality_key]}

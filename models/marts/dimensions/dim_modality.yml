models:
  - name: dim_modality
    description: One row per modality of each cell.
    config:
      contract: {enforced: true}
      meta: {grain: [modality_key]}
    data_tests: [grain]
    columns:
      - {name: modality_key, data_type: varchar, description: '{{ doc("modality_key") }}'}
      - name: segment
        data_type: varchar
        description: >
          The modality's cell: `free_pf`, `free_pj`, `earmarked_pf` or `earmarked_pj`.
      - {name: modality, data_type: varchar, description: '{{ doc("modality") }}'}
      - {name: name_pt, data_type: varchar, description: '{{ doc("name_pt") }}'}
      - {name: name_en, data_type: varchar, description: '{{ doc("name_en") }}'}
      - {name: is_revolving, data_type: boolean, description: Whether the month's rate applies to its whole balance.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - name: product
        data_type: varchar
        description: Ours. The product in which icc_decomposition_by_product counts it.

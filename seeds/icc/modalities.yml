seeds:
  - name: modalities
    description: >
      One row per modality of each of the four cells (free or earmarked, PF or PJ). Proxies are those of Nota Técnica
      45, section 4.3.
    config:
      column_types:
        modality_key: varchar
        segment: varchar
        modality: varchar
        name_pt: varchar
        name_en: varchar
        is_revolving: boolean
        is_free_non_revolving: boolean
        is_interest_free: boolean
        proxy_modality_key: varchar
        adds_exchange_variation: boolean
        is_on_lending: boolean
        is_iof_exempt: boolean
        product: varchar
      meta: {grain: [modality_key]}
    data_tests: [grain]
    columns:
      - name: is_revolving
        description: Whether the month's new-loan rate applies to the whole balance (section 4.1 c).
      - {name: is_free_non_revolving, description: Whether it belongs to the free non-revolving segments.}
      - {name: proxy_modality_key, description: The modality whose rates it borrows.}
      - name: adds_exchange_variation
        description: False where BCB's published rates plainly leave exchange variation out. Our reading.
      - {name: is_on_lending, description: 'Whether it is funded by on-lending, which bears no FGC contribution.'}
      - name: is_iof_exempt
        description: Whether the statutory IOF estimate leaves it out. Our reading, from memory of the exemptions.
      - {name: product, description: Ours. The group in which icc_decomposition_by_product counts it.}

models:
  - name: int_icc__treatments
    description: |
      One row per method and modality.

      How `official` and `public` treat each modality: whose rates it takes (Nota Técnica 45, section
      4.3), and whether the month's rate applies to its whole balance (section 4.1 c).
    data_tests:
      - unique_key:
          name: int_icc__treatments_key
          arguments:
            columns: [method, modality_key]
    columns:
      - name: method
        description: '{{ doc("method") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: rates_modality_key
        description: "The modality whose rates it takes: itself or its proxy."
      - name: is_single_safra
        description: '{{ doc("is_single_safra") }}'
      - name: is_interest_free
        description: Whether it counts at a rate of zero.

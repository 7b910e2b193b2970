models:
  - name: icc_by_safra
    description: |
      One row per month, method, institution, segment, modality and safra.

      The terms of Nota Técnica 45's equation 9. A modality's monthly rate is the mean of `rate_pct_am` by
      `rated_weight`. BCB publishes no safras, so `published` has no rows.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: icc_by_safra_key
          arguments:
            columns: [reference_month, method, institution, segment, modality, safra_month]
    columns:
      - name: reference_month
        data_type: date
        description: '{{ doc("reference_month") }}'
      - name: method
        data_type: varchar
        description: '{{ doc("method") }}'
      - name: institution
        data_type: varchar
        description: '{{ doc("institution") }}'
      - name: segment
        data_type: varchar
        description: '{{ doc("segment") }}'
      - name: modality
        data_type: varchar
        description: '{{ doc("modality") }}'
      - name: modality_key
        data_type: varchar
        description: '{{ doc("modality_key") }}'
      - name: safra_month
        data_type: date
        description: '{{ doc("safra_month") }}'
      - name: weight
        data_type: double
        description: '{{ doc("weight") }}'
      - name: rated_weight
        data_type: double
        description: '{{ doc("rated_weight") }}'
      - name: rate_pct_am
        data_type: double
        description: '{{ doc("rate_pct_am") }}'
      - name: funding_pct_am
        data_type: double
        description: '{{ doc("funding_pct_am") }}'
      - name: weights_basis
        data_type: varchar
        description: '{{ doc("weights_basis") }}'
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'
      - name: index_basis
        data_type: varchar
        description: 'Where the index came from: `curve` (B3''s, at concession), `rate_in_force` (TJLP) or `trailing_year`
          (our fallback, the twelve months to concession). A mix shows the last of these; NULL means no index.'

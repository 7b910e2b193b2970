seeds:
  - name: rate_modalities
    description: One row per modality of BCB's rates by lender.
    config:
      column_types:
        segment_code: integer
        modality_code: integer
        modality_key: varchar
        words: varchar
        has_several_lines: boolean
        loan_account: varchar
      meta: {grain: [segment_code, modality_code]}
    data_tests: [grain]
    columns:
      - {name: modality_code, description: "The service's code for the modality, which is not the 3040's."}
      - {name: words, description: "Its name in BCB's history, in lower case, without accents or punctuation."}
      - name: has_several_lines
        description: >
          Whether BCB publishes it in several credit lines, so that the national mean is that of none of them.
      - name: loan_account
        description: The concept of cosif_concepts that holds such loans, by our reading. Leasing and ACC have none.

seeds:
  - name: rating_scale
    description: >
      One row per rating or stage. An assumption of ours, to be replaced: A to H take Resolução 2.682's provision
      floors, which are not probabilities, at fixed rates and with no recovery.
    config:
      column_types: {rating: varchar, pd: double, pd_sd: double, lgd: double}
      meta: {grain: [rating]}
    data_tests:
      - grain
      - holds:
          name: rating_scale_holds_fractions
          arguments: {condition: pd between 0 and 1 and pd_sd between 0 and 1 and lgd between 0 and 1}

models:
  - name: stg_ifdata__lenders
    description: One row per quarter, scope and lender or conglomerate.
    config:
      meta: {grain: [reference_month, scope, institution]}
    columns:
      - name: has_conglomerates
        description: Whether the file says which conglomerates its lenders are in, so that an empty one means none.

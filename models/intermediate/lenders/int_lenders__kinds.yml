models:
  - name: int_lenders__kinds
    description: One row per lender whose macro-segment is known.
    config:
      meta: {grain: [institution]}

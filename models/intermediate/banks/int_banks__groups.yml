models:
  - name: int_banks__groups
    description: One row per bank in one of BCB's four groups.
    config:
      meta: {grain: [bank]}

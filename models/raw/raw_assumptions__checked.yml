models:
  - name: raw_assumptions__checked
    description: One row per row of the user's assumptions, once their correlations are known to be possible together.
    config:
      meta: {grain: [document_id, sheet, line], nullable: [sheet]}
    data_tests: [grain]

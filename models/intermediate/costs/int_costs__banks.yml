models:
  - name: int_costs__banks
    description: One row per year and bank.
    config:
      meta: {grain: [year, institution]}

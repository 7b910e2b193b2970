models:
  - name: int_decomposition__months
    description: One row per month, method, institution and segment that has an ICC and a balance.
    config:
      meta: {grain: [reference_month, method, institution, segment]}
    columns:
      - {name: arrears_share, description: 'Share of the balance more than 90 days late, 0 to 1.'}

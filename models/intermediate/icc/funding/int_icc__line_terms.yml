models:
  - name: int_icc__line_terms
    description: One row per month, credit line, index and term that is priced.
    config:
      meta: {grain: [pricing_month, credit_line, index_name, term_days], nullable: [index_name]}

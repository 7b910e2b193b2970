models:
  - name: int_icc__line_terms
    description: |
      One row per month, credit line, index and term that is priced.

      Every month, line, index and term that `official` or `contract` needs a price for, so that each is worked out
      once.
    data_tests:
      - unique_key:
          name: int_icc__line_terms_key
          arguments:
            columns: [pricing_month, credit_line, index_name, term_days]
            nullable: [index_name]
    columns:
      - name: pricing_month
        description: 'The month whose curves and indices price the loan: that of concession, or for revolving credit
          the current one.'
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: index_name
        description: '{{ doc("index_name") }}'
      - name: term_days
        description: '{{ doc("term_days") }}'

seeds:
  - name: bndes_fees
    description: One row per size of borrower, with BNDES's fee in Britto and Cerri, section 5.
    config:
      column_types: {borrower_size: varchar, bndes_fee_pct_aa: double}
      meta: {grain: [borrower_size]}
    data_tests: [grain]

seeds:
  - name: bndes_fees
    description: One row per size of borrower, with BNDES's fee in Britto and Cerri, section 5.
    config:
      column_types:
        borrower_size: varchar
        bndes_fee_pct_aa: double
    data_tests:
      - unique_key:
          name: bndes_fees_key
          arguments:
            columns: [borrower_size]
    columns:
      - name: borrower_size
        description: '{{ doc("borrower_size") }}'
      - name: bndes_fee_pct_aa
        description: '{{ doc("bndes_fee_pct_aa") }}'

models:
  - name: int_lenders__kinds
    description: |
      One row per lender whose macro-segment is known.

      A lender's kind, by its latest macro-segment, or as a cooperative if its public balancete says so. Models that
      miss a lender here take it for a bank.
    data_tests:
      - unique_key:
          name: int_lenders__kinds_key
          arguments:
            columns: [institution]
    columns:
      - name: institution
        description: '{{ doc("institution") }}'
      - name: lender_kind
        description: '`bank`, `cooperative`, `non_bank` or `payment`.'

models:
  - name: int_decomposition__months
    description: |
      One row per month, method, institution and segment that has an ICC and a balance.

      Each ICC with the monthly figures that its decomposition needs. `published` borrows from `public`
      what BCB does not publish or was not given: IOF, the share of on-lending, and funding for a segment
      without its spread.
    data_tests:
      - unique_key:
          name: int_decomposition__months_key
          arguments:
            columns: [reference_month, method, institution, segment]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: segment
        description: '{{ doc("segment") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: icc_pct_aa
        description: '{{ doc("icc_pct_aa") }}'
      - name: funding_pct_aa
        description: '{{ doc("funding_pct_aa") }}'
      - name: funding_basis
        description: '{{ doc("funding_basis") }}'
      - name: iof_pct_am
        description: IOF in the month, % of the balance.
      - name: arrears_share
        description: Share of the balance more than 90 days late, 0 to 1.
      - name: on_lending_share
        description: Share of the balance funded by on-lending, 0 to 1.

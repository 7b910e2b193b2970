models:
  - name: int_decomposition__amounts
    description: |
      One row per year, method, institution and segment.

      Ours. A segment's amounts are the sums of its scaled cells, so that segments add up. Without scales, or where
      the cells do not make the segment's balance, it keeps its own.
    data_tests:
      - unique_key:
          name: int_decomposition__amounts_key
          arguments:
            columns: [year, method, institution, segment]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: segment
        description: '{{ doc("segment") }}'
      - name: months
        description: Months of the year with an ICC.
      - name: mean_icc_pct_aa
        description: '{{ doc("mean_icc_pct_aa") }}'
      - name: mean_funding_pct_aa
        description: '{{ doc("mean_funding_pct_aa") }}'
      - name: mean_balance_brl
        description: '{{ doc("mean_balance_brl") }}'
      - name: interest_brl
        description: '{{ doc("interest_brl") }}'
      - name: funding_brl
        description: '{{ doc("funding_brl") }}'
      - name: iof_brl
        description: '{{ doc("iof_brl") }}'
      - name: default_brl
        description: '{{ doc("default_brl") }}'
      - name: deposit_funded_brl
        description: '{{ doc("deposit_funded_brl") }}'
      - name: funding_basis
        description: '{{ doc("funding_basis") }}'
      - name: is_additive
        description: '{{ doc("is_additive") }}'

unit_tests:
  - name: segments_are_sums_of_scaled_cells
    model: int_decomposition__amounts
    description: PF's own 29 gives way to its cell's 30 x 1.1.
    given:
      - input: ref('int_decomposition__years')
        format: csv
        rows: |
          segment,months,segment_months,mean_balance_brl,interest_brl
          free_pf,12,12,100,30
          pf,12,12,100,29
      - input: ref('int_decomposition__scales')
        format: csv
        rows: |
          mean_balance_scale,interest_scale
          1,1.1
      - input: ref('int_decomposition__segment_parts')
        format: csv
        rows: |
          segment,part
          free_pf,free_pf
          pf,free_pf
    expect:
      format: csv
      rows: |
        segment,interest_brl
        free_pf,33
        pf,33

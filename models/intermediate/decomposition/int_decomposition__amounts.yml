models:
  - name: int_decomposition__amounts
    description: |
      One row per year, method, institution and segment.

      Ours. Published series are rounded, and unrated loans take their segment's mean, so cells do not
      quite add up to the total. Each amount of the cells is scaled to the total's, and wider segments are
      their sums. Where a cell lacks a figure or a month, nothing can be added up and every segment keeps
      its own.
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
  - name: cells_are_scaled_to_the_total
    model: int_decomposition__amounts
    description: The cells' interest of 10 and 30 becomes 11 and 33, to make the total's 44.
    given:
      - input: ref('int_decomposition__years')
        format: csv
        rows: |
          segment,months,segment_months,mean_balance_brl,interest_brl
          total,12,12,200,44
          free_pf,12,12,100,30
          free_pj,12,12,100,10
          pf,12,12,100,29
      - input: ref('int_decomposition__segment_parts')
        format: csv
        rows: |
          segment,cell,part
          total,free_pf,free_pf
          total,free_pj,free_pj
          free_pf,free_pf,free_pf
          free_pj,free_pj,free_pj
          pf,free_pf,free_pf
    expect:
      format: csv
      rows: |
        segment,interest_brl
        total,44
        free_pf,33
        free_pj,11
        pf,33

models:
  - name: int_decomposition__amounts
    description: One row per year, method, institution and segment.
    config:
      meta: {grain: [year, method, institution, segment]}
    data_tests: [grain]
    columns:
      - {name: mean_funding_pct_aa, description: "The year's funding cost, weighted by balance, % a year."}
      - {name: interest_brl, description: 'Interest and charges (REC), in reais a year.'}
      - {name: default_brl, description: 'Default cost by our arrears estimator, in reais a year.'}
      - {name: deposit_funded_brl, description: 'Mean balance less on-lending, in reais.'}
      - {name: funding_basis, description: The ICC method that gave the funding cost.}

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
  - name: a_segment_that_its_cells_do_not_make_keeps_its_own
    model: int_decomposition__amounts
    description: The cell's balance is 1.5% short of PF's, and the total lacks a month.
    given:
      - input: ref('int_decomposition__years')
        format: csv
        rows: |
          segment,months,segment_months,mean_balance_brl,interest_brl
          free_pf,12,12,98.5,30
          pf,12,12,100,29
          total,12,11,98.5,28
      - input: ref('int_decomposition__scales')
        format: csv
        rows: |
          mean_balance_scale,interest_scale
          1,1
      - input: ref('int_decomposition__segment_parts')
        format: csv
        rows: |
          segment,part
          free_pf,free_pf
          pf,free_pf
          total,free_pf
    expect:
      format: csv
      rows: |
        segment,interest_brl,is_additive
        free_pf,30,true
        pf,29,false
        total,28,false

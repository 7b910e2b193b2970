models:
  - name: int_decomposition__scales
    description: One row per year, method and lender whose cells make its total.
    config:
      meta: {grain: [year, method, institution]}
    data_tests: [grain]
    columns:
      - {name: mean_balance_scale, description: The total's balance over its cells'.}
      - {name: interest_scale, description: The total's interest over its cells'.}
      - {name: funding_scale, description: The total's funding over its cells'.}
      - {name: iof_scale, description: The total's IOF over its cells'.}
      - {name: default_scale, description: The total's default cost over its cells'.}
      - {name: deposit_funded_scale, description: The total's balance less on-lending over its cells'.}

unit_tests:
  - name: the_scale_is_the_total_over_the_cells
    model: int_decomposition__scales
    description: 44 over 10 + 30.
    given:
      - input: ref('int_decomposition__years')
        format: csv
        rows: |
          segment,segment_months,mean_balance_brl,interest_brl
          total,12,200,44
          free_pf,12,100,30
          free_pj,12,100,10
      - input: ref('int_decomposition__segment_parts')
        format: csv
        rows: |
          segment,cell
          total,free_pf
          total,free_pj
    expect:
      format: csv
      rows: |
        interest_scale
        1.1

  - name: only_the_total_with_whole_cells_has_a_scale
    model: int_decomposition__scales
    description: In 2020 it is 44 over 40, whatever the free segment has. 2021 lacks a month, and 2022 0.15% of the balance.
    given:
      - input: ref('int_decomposition__years')
        format: csv
        rows: |
          year,segment,segment_months,mean_balance_brl,interest_brl
          2020,total,12,200,44
          2020,free,12,200,80
          2020,free_pf,12,200,40
          2021,total,12,200,44
          2021,free_pf,11,200,40
          2022,total,12,200,44
          2022,free_pf,12,199.7,40
      - input: ref('int_decomposition__segment_parts')
        format: csv
        rows: |
          segment,cell
          total,free_pf
          free,free_pf
    expect:
      format: csv
      rows: |
        year,interest_scale,iof_scale
        2020,1.1,1

models:
  - name: int_spread__sample
    description: One row per year and bank.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - name: criterion
        description: The first step of the bank_spread_steps seed that removes the bank, or `selected`.

unit_tests:
  - name: negative_and_dispersed_banks_are_dropped
    model: int_spread__sample
    description: |
      Administrative shares have quartiles of 0.2 and 0.4, so 1.1 is more than three ranges out.
    given:
      - {input: ref('int_spread__rates'), rows: []}
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution
          2003,a
          2003,b
          2003,c
          2003,d
          2003,e
          2003,f
          2003,g
      - input: ref('int_costs__prices')
        format: csv
        rows: |
          year,institution,product,unit_cost
          2003,a,livre,1
          2003,b,livre,1
          2003,c,livre,1
          2003,d,livre,1
          2003,e,livre,1
          2003,f,livre,1
      - input: ref('int_spread__components')
        format: csv
        rows: |
          year,institution,allocation,spread,administrative,default_cost,residual
          2003,a,aumann_shapley,1,0.1,0,0
          2003,b,aumann_shapley,1,0.2,0,0
          2003,c,aumann_shapley,1,0.3,0,0
          2003,d,aumann_shapley,1,0.4,0,0
          2003,e,aumann_shapley,1,1.1,0,0
          2003,f,aumann_shapley,1,0.3,-0.1,0
    expect:
      format: csv
      rows: |
        institution,criterion
        a,selected
        b,selected
        c,selected
        d,selected
        e,dispersed
        f,negative
        g,no_prices

  - name: tight_fences_remove_the_extremes
    model: int_spread__sample
    description: Shares of 0.1, 0.2 and 0.3 have quartiles of 0.15 and 0.25, and the fences are 0.04 beyond them.
    overrides: {vars: {bank_spread_fence_ranges: 0.4}}
    given:
      - {input: ref('int_spread__rates'), rows: []}
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution
          2020,a
          2020,b
          2020,c
      - input: ref('int_costs__prices')
        format: csv
        rows: |
          year,institution,product,unit_cost
          2020,a,livre,1
          2020,b,livre,1
          2020,c,livre,1
      - input: ref('int_spread__components')
        format: csv
        rows: |
          year,institution,allocation,spread,administrative,default_cost,residual
          2020,a,aumann_shapley,1,0.1,0.25,0.5
          2020,b,aumann_shapley,8,1.6,2,4
          2020,c,aumann_shapley,2,0.6,0.5,1
    expect:
      format: csv
      rows: |
        institution,criterion
        a,dispersed
        b,selected
        c,dispersed

  - name: each_bank_is_left_out_for_its_own_cause
    model: int_spread__sample
    description: >
      Bank a makes no free loans, b has no Selic, c no loan rate, and d has both rates but lacks an account.
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,livre_brl
          2025,a,0
          2025,b,1
          2025,c,1
          2025,d,1
      - input: ref('int_costs__prices')
        format: csv
        rows: |
          year,institution,product,unit_cost
          2025,b,livre,1
          2025,c,livre,1
          2025,d,livre,1
      - input: ref('int_spread__rates')
        format: csv
        rows: |
          year,institution,rate_pct_am,funding_pct_aa
          2025,b,,
          2025,c,,15
          2025,d,2,15
      - {input: ref('int_spread__components'), rows: []}
    expect:
      format: csv
      rows: |
        institution,criterion
        a,no_free_loans
        b,no_funding_rate
        c,no_loan_rate
        d,no_spread_inputs

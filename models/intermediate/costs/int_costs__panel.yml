models:
  - name: int_costs__panel
    description: One row per bank and December.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - {name: removed_by, description: The first criterion that removes the loans; NULL while they remain.}

unit_tests:
  - name: prices_are_costs_over_their_bases
    model: int_costs__panel
    description: Cost is 10 + 20 + 30 + (50 - 10). Outputs of zero are valid.
    overrides:
      vars:
        cost_function_min_banks: 1
    given:
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,institution,employees
          2003,a,4
      - input: ref('int_costs__variables')
        format: csv
        rows: |
          year,institution,concept,amount_brl
          2003,a,treasury_assets,100
          2003,a,free_loans,200
          2003,a,earmarked_loans,0
          2003,a,foreign_loans,0
          2003,a,fixed_capital,10
          2003,a,personnel_expense,20
          2003,a,operating_expense,30
          2003,a,deposit_expense,50
          2003,a,service_income,10
          2003,a,permanent_assets,40
          2003,a,total_assets,640
          2003,a,deposits,100
          2003,a,funds_raised,400
    expect:
      format: csv
      rows: |
        pcap,ptrab,pope,pdep,cost_brl,dep_share,labour_price_basis,removed_by
        0.25,5,0.05,0.1,100,0.4,per_employee,

  - name: a_deposit_price_above_the_limit_is_meaningless
    model: int_costs__panel
    description: R$30 on R$100 of deposits is over 0.2.
    overrides: {vars: {cost_function_max_deposit_price: 0.2}}
    given:
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,institution
          2020,a
      - input: ref('int_costs__variables')
        format: csv
        rows: |
          year,institution,concept,amount_brl
          2020,a,treasury_assets,1
          2020,a,free_loans,1
          2020,a,earmarked_loans,1
          2020,a,foreign_loans,0
          2020,a,fixed_capital,1
          2020,a,personnel_expense,1
          2020,a,operating_expense,1
          2020,a,deposit_expense,40
          2020,a,service_income,10
          2020,a,permanent_assets,2
          2020,a,total_assets,200
          2020,a,deposits,100
    expect:
      format: csv
      rows: |
        pdep,removed_by
        0.3,meaningless_price
  - name: one_negative_price_or_output_removes_a_bank
    model: int_costs__panel
    description: Bank a's fees pass its interest expense, and b has negative loans.
    given:
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,institution
          2020,a
          2020,b
      - input: ref('int_costs__variables')
        format: csv
        rows: |
          year,institution,concept,amount_brl
          2020,a,treasury_assets,1
          2020,a,free_loans,1
          2020,a,earmarked_loans,1
          2020,a,foreign_loans,0
          2020,a,fixed_capital,1
          2020,a,personnel_expense,1
          2020,a,operating_expense,1
          2020,a,deposit_expense,4
          2020,a,service_income,5
          2020,a,permanent_assets,2
          2020,a,total_assets,200
          2020,a,deposits,100
          2020,b,treasury_assets,1
          2020,b,free_loans,-1
          2020,b,earmarked_loans,1
          2020,b,foreign_loans,0
          2020,b,fixed_capital,1
          2020,b,personnel_expense,1
          2020,b,operating_expense,1
          2020,b,deposit_expense,4
          2020,b,service_income,1
          2020,b,permanent_assets,2
          2020,b,total_assets,200
          2020,b,deposits,100
    expect:
      format: csv
      rows: |
        institution,removed_by
        a,not_positive
        b,not_positive
  - name: a_minoritys_head_counts_are_not_used
    model: int_costs__panel
    description: One bank in three has one.
    overrides: {vars: {cost_function_min_banks: 1}}
    given:
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,institution,employees
          2020,a,4
          2020,b,
          2020,c,
      - input: ref('int_costs__variables')
        format: csv
        rows: |
          year,institution
          2020,a
          2020,b
          2020,c
    expect:
      format: csv
      rows: |
        labour_price_basis
        per_real_of_assets
        per_real_of_assets
        per_real_of_assets

models:
  - name: lender_group_comparison
    description: One row per year, lender group and component, or `adjusted_icc`.
    config:
      contract: {enforced: true}
      meta: {grain: [year, lender_group, component]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: lender_group
        data_type: varchar
        description: '`complex` (the large banks), `wholesale`, `retail` or `industry`.'
      - name: component
        data_type: varchar
        description: One of the five components, or `adjusted_icc` for their sum.
      - {name: booked_pp, data_type: double, description: "The group's figure in bank_credit_cost, p.p."}
      - {name: benchmark_pp, data_type: double, description: "The group's figure in bank_benchmark, p.p."}
      - {name: published_pp, data_type: double, description: "BCB's figure, p.p."}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: banks_weigh_their_loan_books
    model: lender_group_comparison
    description: (300 x 4 + 100 x 8) / 400.
    given:
      - input: ref('bank_credit_cost')
        format: csv
        rows: |
          year,bank,component,value_pp,mean_balance_brl
          2018,a,default,4,300
          2018,b,default,8,100
      - input: ref('int_banks__groups')
        format: csv
        rows: |
          bank,lender_group
          a,retail
          b,retail
      - {input: ref('bank_benchmark'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('published_lender_groups'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        component,booked_pp
        default,5

  - name: benchmarks_are_twelve_monthly_rates
    model: lender_group_comparison
    description: 12 m(20) and 12 m(10), with m the monthly rate.
    given:
      - {input: ref('bank_credit_cost'), rows: []}
      - input: ref('int_banks__groups')
        format: csv
        rows: |
          bank,lender_group
          C,large
      - input: ref('bank_benchmark')
        format: csv
        rows: |
          reference_month,bank,balance_brl,market_icc_pct_aa,market_funding_pct_aa,default_cost_pp
          2020-03-01,C,1,20,10,3
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('published_lender_groups'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        component,benchmark_pp
        adjusted_icc,18.371365
        funding,9.568969
        default,3

  - name: each_group_has_its_own_banks_and_bcbs_own_figure
    model: lender_group_comparison
    description: >
      Bank x is retail and y wholesale. BCB gives retail's default cost of 2020, beside another year and another
      component.
    given:
      - input: ref('int_banks__groups')
        format: csv
        rows: |
          bank,lender_group
          x,retail
          y,wholesale
      - input: ref('bank_credit_cost')
        format: csv
        rows: |
          year,bank,component,value_pp,mean_balance_brl
          2020,x,default,2,1
          2020,y,default,4,1
      - input: ref('bank_benchmark')
        format: csv
        rows: |
          reference_month,bank,default_cost_pp,balance_brl
          2020-12-01,x,3,1
      - input: ref('published_lender_groups')
        format: csv
        rows: |
          year,lender_group,component,value_pp
          2020,retail,default,5
          2019,retail,default,6
          2020,retail,margin,7
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        lender_group,component,booked_pp,benchmark_pp,published_pp
        retail,default,2,3,5
        retail,adjusted_icc,,,
        retail,funding,,,
        wholesale,default,4,,

  - name: a_group_inherits_from_its_large_banks
    model: lender_group_comparison
    description: Bank a holds 10 of the group's 100 reais, and b holds 1. Bank d's rates are withheld.
    given:
      - input: ref('bank_credit_cost')
        format: csv
        rows: |
          year,bank,component,value_pp,mean_balance_brl,flags
          2020,a,margin,1,10,beyond_peers
          2020,b,margin,1,1,part_year
          2020,c,margin,1,89,
          2020,d,margin,,500,small_loan_book
      - input: ref('int_banks__groups')
        format: csv
        rows: |
          bank,lender_group
          a,g
          b,g
          c,g
          d,g
      - {input: ref('bank_benchmark'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('published_lender_groups'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        component,flags
        margin,beyond_peers

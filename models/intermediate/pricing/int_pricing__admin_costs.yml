models:
  - name: int_pricing__admin_costs
    description: One row per priced portfolio.
    config:
      meta: {grain: [portfolio]}
    data_tests: [grain]

unit_tests:
  - name: cost_comes_from_public_accounts_or_the_nation
    model: int_pricing__admin_costs
    description: Lender a spent 2 on 100 in half of 2025. Lender b's accounts are too old. Tape p gives its own cost.
    given:
      - input: ref('icc_decomposition')
        format: csv
        rows: |
          year,method,segment,component,value_pp
          2025,public,total,administrative,2.9
          2026,public,pf,administrative,9
          2026,public,total,funding,9
      - input: ref('lender_costs')
        format: csv
        rows: |
          institution,year,months,credit_administrative_brl,credit_brl
          a,2025,6,2,100
          a,2024,12,9,100
          b,2023,12,9,100
      - input: ref('published_decomposition')
        format: csv
        rows: |
          year,component,value_pp
          2024,administrative,3
          2024,default,4
      - input: ref('int_pricing__books')
        format: csv
        rows: |
          portfolio,institution,book_month,admin_cost_pct_aa
          3040:a:all,a,2026-11-01,
          3040:b:all,b,2026-11-01,
          p,,2026-11-01,1.5
    expect:
      format: csv
      rows: |
        portfolio,admin_cost_pct_aa,admin_basis
        3040:a:all,4,own_accounts
        3040:b:all,2.9,national
        p,1.5,user

  - name: bcbs_cost_comes_before_ours_of_its_years
    model: int_pricing__admin_costs
    description: >
      The lender booked no cost, so it takes the nation's. That is BCB's of 2024, and not ours of the book's own year.
    given:
      - input: ref('icc_decomposition')
        format: csv
        rows: |
          year,method,segment,component,value_pp
          2023,public,total,administrative,2.9
      - input: ref('lender_costs')
        format: csv
        rows: |
          institution,year,months,credit_administrative_brl,credit_brl
          a,2023,12,0,100
      - input: ref('published_decomposition')
        format: csv
        rows: |
          year,component,value_pp
          2023,default,4
          2024,administrative,3
      - input: ref('int_pricing__books')
        format: csv
        rows: |
          portfolio,institution,book_month
          3040:a:all,a,2023-11-01
    expect:
      format: csv
      rows: |
        admin_cost_pct_aa,admin_basis
        3,national

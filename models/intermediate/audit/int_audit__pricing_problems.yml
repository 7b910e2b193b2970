models:
  - name: int_audit__pricing_problems
    description: One row per row of `pricing/`, priced portfolio or quote, and problem.
    config:
      meta: {grain: [problem, file_name, line, institution, detail], nullable: [file_name, line, institution]}
    data_tests: [grain]

unit_tests:
  - name: rows_that_match_nothing
    model: int_audit__pricing_problems
    description: No tape is called x, and p has no modality n. Nobody typed the row of lender z.
    given:
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,modality,file_name,line
          p,,f,1
          x,,f,2
          p,m,f,3
          p,n,f,4
          3040:z:all,,,
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('int_pricing__costs')
        format: csv
        rows: |
          portfolio,typed_modality
          p,m
          q,n
      - {input: ref('int_pricing__assumptions'), rows: []}
      - {input: ref('loan_pricing'), rows: []}
      - {input: ref('loan_quotes'), rows: []}
      - {input: ref('stg_quotes__rows'), rows: []}
    expect:
      format: csv
      rows: |
        problem,line
        unknown_portfolio,2
        unknown_modality,4

  - name: prices_that_rest_on_a_fallback
    model: int_audit__pricing_problems
    description: >
      Lender a's kind is unknown, which is said once. Lender b takes the nation's cost, and tape p the paper's target.
      Only quote a has no rate.
    given:
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,scope,institution,is_kind_known,admin_basis,target_basis
          a,all,a,false,user,user
          b,all,b,true,national,user
          a2,m,a,false,user,user
          p,all,,false,national,paper
          x,,,false,user,paper
      - input: ref('loan_pricing')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('loan_quotes')
        format: csv
        rows: |
          quote,rate_pct_am,flags
          a,,no_rate
          b,2,
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,line
          a,2
          b,3
      - {input: ref('stg_pricing__assumptions'), rows: []}
      - {input: ref('int_risk__portfolios'), rows: []}
      - {input: ref('int_pricing__costs'), rows: []}
    expect:
      format: csv
      rows: |
        problem,line,institution
        unknown_lender_kind,,a
        national_admin_cost,,
        no_target,,
        unpriced_quote,2,

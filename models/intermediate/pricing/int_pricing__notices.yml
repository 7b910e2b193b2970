models:
  - name: int_pricing__notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: rows_that_match_nothing
    model: int_pricing__notices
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
      - {input: ref('int_pricing__portfolios'), rows: []}
    expect:
      format: csv
      rows: |
        code,line
        unknown_portfolio,2
        unknown_modality,4

  - name: prices_that_rest_on_a_fallback
    model: int_pricing__notices
    description: >
      Lender a's kind is unknown, which is said once. Lender b takes the nation's cost, and tape p the paper's target.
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
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - {input: ref('stg_pricing__assumptions'), rows: []}
      - {input: ref('int_risk__portfolios'), rows: []}
      - {input: ref('int_pricing__costs'), rows: []}
    expect:
      format: csv
      rows: |
        code,line,institution
        unknown_lender_kind,,a
        national_admin_cost,,
        no_target,,

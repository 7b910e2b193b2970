models:
  - name: int_accounts__semesters
    description: One row per scope, lender or conglomerate, and semester.
    config:
      meta: {grain: [scope, institution, semester_start]}
    data_tests: [grain]

unit_tests:
  - name: lenders_appear_and_vanish
    model: int_accounts__semesters
    description: One stays, one is last seen in April, and one is first seen in June after missing April.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          institution,reference_month,concept,scope
          stays,2018-04-01,total_assets,individual
          stays,2018-06-01,total_assets,individual
          vanishes,2018-04-01,total_assets,individual
          appears,2018-06-01,total_assets,individual
    expect:
      format: csv
      rows: |
        institution,last_month,months
        stays,2018-06-01,6
        vanishes,2018-04-01,4
        appears,2018-06-01,2

  - name: a_new_lender_starts_after_the_last_common_month
    model: int_accounts__semesters
    description: >
      Two of three lenders filed in March, so c covers April to June. Only total assets show that a lender filed.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept
          2020-03-01,individual,a,total_assets
          2020-03-01,individual,b,total_assets
          2020-04-01,individual,a,total_assets
          2020-06-01,individual,a,total_assets
          2020-06-01,individual,b,total_assets
          2020-06-01,individual,c,total_assets
          2020-03-01,individual,c,equity
    expect:
      format: csv
      rows: |
        institution,months
        a,6
        b,6
        c,3

  - name: a_start_is_judged_within_its_scope_and_semester
    model: int_accounts__semesters
    description: >
      Lenders a, b and c filed in March. Conglomerate x alone filed in September, which is then a common month for
      conglomerates, so y is new from October. Conglomerate a is new too, though lender a is not. Lender d starts in
      December, when no earlier month of that semester was filed by lenders.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept
          2020-03-01,individual,a,total_assets
          2020-03-01,individual,b,total_assets
          2020-03-01,individual,c,total_assets
          2020-12-01,individual,d,total_assets
          2020-12-01,individual,e,total_assets
          2020-09-01,financial,x,total_assets
          2020-12-01,financial,y,total_assets
          2020-09-01,prudential,x,total_assets
          2020-12-01,prudential,a,total_assets
    expect:
      format: csv
      rows: |
        scope,institution,months
        individual,a,3
        individual,b,3
        individual,c,3
        individual,d,6
        individual,e,6
        financial,x,3
        financial,y,3
        prudential,x,3
        prudential,a,3

  - name: a_smaller_semester_has_its_own_common_months
    model: int_accounts__semesters
    description: >
      Three lenders filed in March and only one in September, which is still the most in that semester. Lender d is new
      from October, and a is not new although b is.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept
          2020-03-01,individual,a,total_assets
          2020-03-01,individual,b,total_assets
          2020-03-01,individual,c,total_assets
          2020-09-01,individual,a,total_assets
          2020-12-01,individual,d,total_assets
    expect:
      format: csv
      rows: |
        institution,semester_start,months
        a,2020-01-01,3
        b,2020-01-01,3
        c,2020-01-01,3
        a,2020-07-01,3
        d,2020-07-01,3

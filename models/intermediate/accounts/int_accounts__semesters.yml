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

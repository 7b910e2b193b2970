models:
  - name: int_audit__curve_problems
    description: One row per curve file, month or lender, and problem.
    config:
      meta:
        grain: [source, problem, file_name, institution, reference_month, detail]
        nullable: [file_name, institution]
    data_tests: [grain]

unit_tests:
  - name: curves_that_disagree
    model: int_audit__curve_problems
    description: The second file is 0.008 off, and one vertex counts another day.
    given:
      - input: ref('stg_b3__vertices')
        format: csv
        rows: |
          file_name,is_current,rate_pct_aa
          a,true,10
          b,false,10.008
          c,false,10.004
      - {input: ref('int_icc__indexed_lines'), rows: []}
      - {input: ref('int_icc__contract_rates'), rows: []}
      - {input: ref('int_curves__calendar'), rows: []}
      - {input: ref('swap_curve_days'), rows: []}
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          file_name,curve_code,to_business_days,b3_business_days
          a,PRE,20,21
          b,PRE,20,20
          c,DIC,20,21
    expect:
      format: csv
      rows: |
        problem,file_name
        conflicting_curve,b
        calendar_differs,a

  - name: safras_without_their_curves
    model: int_audit__curve_problems
    description: January has a curve on one business day of two. Only the latest balance of a contract counts.
    given:
      - {input: ref('stg_b3__vertices'), rows: []}
      - input: ref('int_icc__indexed_lines')
        format: csv
        rows: |
          institution,safra_month,funding_source,funding_pct_aa
          a,2020-01-01,swap,9
          a,2020-03-01,swap,9
          a,2020-02-01,tjlp,
          all,2020-02-01,tjlp,
      - input: ref('int_icc__contract_rates')
        format: csv
        rows: |
          position_id,institution,reference_month,safra_month,funding_source,rate_pct_am,funding_pct_am,index_basis,balance_brl
          1,b,2020-01-01,2019-01-01,tlp,1,1,trailing_year,9
          2,b,2020-02-01,2019-01-01,tlp,1,1,trailing_year,7
          3,b,2020-02-01,2018-01-01,tlp,,,,5
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          calendar_date,is_business_day,is_latest_calendar
          2020-01-02,true,true
          2020-01-03,true,true
          2020-02-03,true,true
          2020-02-04,true,true
          2020-03-02,true,true
          2020-03-07,false,true
      - input: ref('swap_curve_days')
        format: csv
        rows: |
          calendar_date,curve_date,is_carried
          2020-01-02,2020-01-02,false
          2020-02-03,2020-02-03,false
          2020-03-02,2020-03-02,false
      - {input: ref('int_curves__spans'), rows: []}
    expect:
      format: csv
      rows: |
        problem,institution,reference_month,amount_brl
        missing_curve_days,,2020-01-01,
        missing_funding,a,2020-02-01,
        index_fallback,b,2019-01-01,7

  - name: a_vertex_is_compared_with_its_own_curve_day_and_term
    model: int_audit__curve_problems
    description: >
      File old agrees with the one that is used. Another curve, day or term has another rate, which is no conflict.
    given:
      - input: ref('stg_b3__vertices')
        format: csv
        rows: |
          file_name,curve_date,curve_code,calendar_days,rate_pct_aa,is_current
          old,2020-01-02,PRE,30,10,false
          new,2020-01-02,PRE,30,10,true
          new,2020-01-02,PRE,60,11,true
          new,2020-01-02,DIC,30,5,true
          new,2020-01-03,PRE,30,12,true
      - {input: ref('int_icc__indexed_lines'), rows: []}
      - {input: ref('int_icc__contract_rates'), rows: []}
      - {input: ref('int_curves__calendar'), rows: []}
      - {input: ref('swap_curve_days'), rows: []}
      - {input: ref('int_curves__spans'), rows: []}
    expect:
      rows: []

  - name: each_lender_has_its_own_latest_balance
    model: int_audit__curve_problems
    description: Lender a last filed in January and b in February. Both took a trailing year for want of a curve.
    given:
      - input: ref('int_icc__contract_rates')
        format: csv
        rows: |
          position_id,institution,reference_month,safra_month,index_name,index_basis,rate_pct_am,funding_pct_am,funding_source,balance_brl
          1,a,2020-01-01,2020-01-01,ipca,trailing_year,1,1,tjlp,5
          2,b,2020-01-01,2020-01-01,ipca,trailing_year,1,1,tjlp,6
          3,b,2020-02-01,2020-01-01,ipca,trailing_year,1,1,tjlp,7
      - {input: ref('stg_b3__vertices'), rows: []}
      - {input: ref('int_icc__indexed_lines'), rows: []}
      - {input: ref('int_curves__calendar'), rows: []}
      - {input: ref('swap_curve_days'), rows: []}
      - {input: ref('int_curves__spans'), rows: []}
    expect:
      format: csv
      rows: |
        problem,institution,amount_brl
        index_fallback,a,5
        index_fallback,b,7

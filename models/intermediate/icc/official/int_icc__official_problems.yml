models:
  - name: int_icc__official_problems
    description: One row per 3050 file, or lender and month, and problem.
    config:
      meta: {grain: [problem, file_name, institution, reference_month, detail], nullable: [file_name]}
    data_tests: [grain]

unit_tests:
  - name: each_fault_of_a_3050
    model: int_icc__official_problems
    description: Eleven days pass without a filing. Interest and charges add up to an impossible rate.
    given:
      - input: ref('stg_scr3050__lines')
        format: csv
        rows: |
          is_known_element,balance_brl,granted_brl,interest_pct_aa,fiscal_pct_aa,operational_pct_aa
          false,5,1,20,0,0
          true,6,2,9000,600,600
      - input: ref('stg_scr3050__days')
        format: csv
        rows: |
          institution,reference_date,is_current
          a,2020-01-02,true
          a,2020-01-06,false
          a,2020-01-13,true
          a,2020-01-14,true
      - input: ref('int_icc__line_months')
        format: csv
        rows: |
          institution,reference_month,balance_brl
          a,2020-01-01,100
      - input: ref('int_scr3050__months')
        format: csv
        rows: |
          institution,reference_month,has_monthly,is_closed
          a,2020-01-01,false,false
          a,2019-12-01,true,true
      - input: ref('int_icc__indexed_lines')
        format: csv
        rows: |
          institution,added_pct_aa,granted_brl
          a,,3
          a,1,4
          all,,3
    expect:
      format: csv
      rows: |
        problem,amount_brl
        unknown_code,5
        impossible_rate,2
        missing_week,100
        open_month,100
        missing_index,3

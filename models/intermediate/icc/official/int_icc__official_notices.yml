models:
  - name: int_icc__official_notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: each_fault_of_a_3050
    model: int_icc__official_notices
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
        code,amount_brl
        unknown_code,5
        impossible_rate,2
        missing_week,100
        open_month,100
        missing_index,3

  - name: a_closed_month_without_its_monthly_block
    model: int_icc__official_notices
    description: Lender b has its block.
    given:
      - input: ref('int_scr3050__months')
        format: csv
        rows: |
          institution,reference_month,is_closed,has_monthly
          a,2020-01-01,true,false
          b,2020-01-01,true,true
      - {input: ref('int_icc__indexed_lines'), rows: []}
      - {input: ref('int_icc__line_months'), rows: []}
      - {input: ref('stg_scr3050__days'), rows: []}
      - {input: ref('stg_scr3050__lines'), rows: []}
    expect:
      format: csv
      rows: |
        code,institution
        missing_monthly_block,a

models:
  - name: int_tpb__notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: loans_without_a_price_and_criteria_without_an_input
    model: int_tpb__notices
    description: Lender b is in no table.
    given:
      - input: ref('int_tpb__priced')
        format: csv
        rows: |
          document_id,institution,reference_month,removed_by,is_carried,granted_brl
          d,a,2020-01-01,no_curve,false,1
          d,a,2020-01-01,,true,2
          d,a,2020-01-01,incomplete,false,4
          d,b,2020-01-01,,false,8
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id
          d
      - input: ref('int_tpb__lenders')
        format: csv
        rows: |
          institution,reference_month,macro_segment
          a,2020-01-01,b1
          b,2020-01-01,
      - input: ref('int_tpb__months')
        format: csv
        rows: |
          is_floor_indexed
          false
    expect:
      format: csv
      rows: |
        code,amount_brl
        missing_curve,1
        carried_curve,2
        incomplete_loan,4
        unknown_lender,8
        nominal_floor,

  - name: an_unknown_lenders_loans_count_once
    model: int_tpb__notices
    description: It filed two months, and lent 5 in the second.
    given:
      - input: ref('int_tpb__lenders')
        format: csv
        rows: |
          reference_month,institution
          2020-01-01,a
          2020-02-01,a
      - input: ref('int_tpb__priced')
        format: csv
        rows: |
          reference_month,institution,document_id,granted_brl
          2020-02-01,a,d,5
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id
          d
      - {input: ref('int_tpb__months'), rows: []}
    expect:
      format: csv
      rows: |
        code,reference_month,amount_brl
        unknown_lender,2020-02-01,5

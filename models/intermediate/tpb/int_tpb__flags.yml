models:
  - name: int_tpb__flags
    description: One row per month and lender whose window has a large fault.
    config:
      meta: {grain: [reference_month, institution]}
    data_tests: [grain]

unit_tests:
  - name: only_a_large_fault_flags_a_window
    model: int_tpb__flags
    description: >
      Lender a's R$3 + R$3 without a curve are over 5% of its R$100, and not of all R$1,000; December is outside March's
      window. Lender b's type is unknown.
    given:
      - input: ref('int_tpb__windows')
        format: csv
        rows: |
          reference_month,institution,granted_brl
          2020-03-01,a,100
          2020-03-01,b,900
          2020-03-01,all,1000
      - input: ref('int_tpb__notices')
        format: csv
        rows: |
          source,reference_month,institution,code,amount_brl
          scr3040,2020-01-01,a,missing_curve,3
          scr3040,2020-03-01,a,missing_curve,3
          scr3040,2019-12-01,a,carried_curve,90
          institutions,2020-01-01,a,unknown_lender,90
      - input: ref('int_tpb__fenced')
        format: csv
        rows: |
          reference_month,institution,criterion,granted_brl
          2020-03-01,a,selected,100
          2020-03-01,b,selected,900
          2020-02-01,a,outlier,50
      - input: ref('int_tpb__lenders')
        format: csv
        rows: |
          reference_month,institution,macro_segment
          2020-03-01,a,b1
          2020-02-01,a,
          2020-03-01,b,
    expect:
      format: csv
      rows: |
        institution,flags
        a,missing_curve
        b,unknown_lender
        all,unknown_lender

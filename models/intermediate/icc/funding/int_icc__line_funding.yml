models:
  - name: int_icc__line_funding
    description: One row per month, credit line, index and term that is priced.
    config:
      meta: {grain: [pricing_month, credit_line, index_name, term_days], nullable: [index_name]}
    data_tests: [grain]

unit_tests:
  - name: each_line_has_its_own_funding
    model: int_icc__line_funding
    description: A dollar line pays Libor of 1 and the dollar's 9; an ACC, Libor alone. A CDI loan without a curve
      is funded at the CDI that its rate took.
    given:
      - input: ref('int_icc__expected_indices')
        format: csv
        rows: |
          pricing_month,credit_line,index_name,index_pct_aa,swap_pct_aa
          2020-01-01,pre,,,12
          2020-01-01,flu,cdi,11,
          2020-01-01,ipca,ipca,4,12
          2020-01-01,tr,tr,2,12
          2020-01-01,tlp,tlp,8,12
          2020-01-01,vc,dollar,9,12
          2020-01-01,vc,,,12
      - input: ref('credit_lines')
      - input: ref('int_series__indices')
        format: csv
        rows: |
          reference_month,index_name,index_pct_aa
          2020-01-01,savings,7
      - input: ref('int_icc__term_curves')
        format: csv
        rows: |
          pricing_month,curve_code,rate_pct_aa
          2020-01-01,LIB,1
    expect:
      format: csv
      rows: |
        credit_line,funding_pct_aa
        pre,12
        flu,11
        ipca,12
        tr,7
        tlp,8
        vc,10
        vc,1
  - name: a_supplied_foreign_rate_comes_before_libor
    model: int_icc__line_funding
    description: It is 3, and the dollar's 9 is added.
    given:
      - input: ref('int_icc__expected_indices')
        format: csv
        rows: |
          pricing_month,credit_line,index_name,index_pct_aa
          2020-01-01,vc,dollar,9
      - input: ref('credit_lines')
      - input: ref('int_series__indices')
        format: csv
        rows: |
          reference_month,index_name,index_pct_aa
          2020-01-01,foreign_rate,3
      - input: ref('int_icc__term_curves')
        format: csv
        rows: |
          pricing_month,curve_code,rate_pct_aa
          2020-01-01,LIB,1
    expect:
      format: csv
      rows: |
        funding_pct_aa
        12

models:
  - name: int_icc__official_balances
    description: One row per month, lender and modality.
    config:
      meta: {grain: [reference_month, institution, modality_key]}
    data_tests: [grain]
    columns:
      - {name: files_3050, description: False where the balance comes from the 3040.}

unit_tests:
  - name: a_lender_without_a_3050_brings_its_3040
    model: int_icc__official_balances
    description: |
      The bank's 3050 is used, not its 3040. The cooperative has only a 3040, which counts in months that
      have some 3050.
    given:
      - input: ref('int_scr3050__months')
        format: csv
        rows: |
          institution,reference_month,is_closed
          bank,2020-01-01,true
      - input: ref('int_icc__line_months')
        format: csv
        rows: |
          institution,reference_month,balance_brl
          bank,2020-01-01,100
          all,2020-01-01,100
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          institution,reference_month,rule_kind,balance_brl
          bank,2020-01-01,bcb,99
          coop,2020-01-01,bcb,20
          coop,2020-01-01,outside_3050,7
          coop,2020-02-01,bcb,21
    expect:
      format: csv
      rows: |
        institution,files_3050,balance_brl
        bank,true,100
        coop,false,20

  - name: weights_are_carried_back_only_so_far
    model: int_icc__official_balances
    description: With one month allowed, November is too early for January's 3040.
    overrides: {vars: {icc_weights_carry_months: 1}}
    given:
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          institution,reference_month
          a,2020-01-01
      - input: ref('int_scr3050__months')
        format: csv
        rows: |
          institution,reference_month,is_closed
          a,2019-11-01,true
          a,2019-12-01,true
          a,2020-02-01,false
      - input: ref('int_icc__line_months')
        format: csv
        rows: |
          institution,reference_month
          a,2019-11-01
          a,2019-12-01
          a,2020-02-01
    expect:
      format: csv
      rows: |
        reference_month,files_3050
        2019-12-01,true

  - name: each_lender_and_month_has_its_own_source
    model: int_icc__official_balances
    description: >
      Lender a's first 3040 is of January 2020, so its 3050 of 2017 is too old, whatever b's 3040 of that year. It filed
      a 3050 in January but none in February, when its 3040 stands in.
    given:
      - input: ref('int_scr3050__months')
        format: csv
        rows: |
          institution,reference_month,is_closed
          a,2017-01-01,true
          a,2020-01-01,true
          b,2020-02-01,true
      - input: ref('int_icc__line_months')
        format: csv
        rows: |
          institution,reference_month,modality_key,balance_brl
          a,2017-01-01,m,1
          a,2020-01-01,m,2
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          institution,reference_month,modality_key,rule_kind,balance_brl
          b,2017-02-01,m,bcb,3
          a,2020-01-01,m,bcb,4
          a,2020-02-01,m,bcb,5
    expect:
      format: csv
      rows: |
        reference_month,institution,files_3050,balance_brl
        2020-01-01,a,true,2
        2020-02-01,a,false,5

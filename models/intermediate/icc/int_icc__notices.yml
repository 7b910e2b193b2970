models:
  - name: int_icc__notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: filings_that_are_missing_or_disagree
    model: int_icc__notices
    description: >
      Lender a has no 3040 in February, and in March its 3050 is 50% above its 3040. Lender b agrees with itself.
    given:
      - input: ref('int_icc__official_balances')
        format: csv
        rows: |
          reference_month,institution,files_3050,balance_brl
          2020-02-01,a,true,120
          2020-03-01,a,true,150
          2020-03-01,b,true,105
          2020-03-01,c,false,1
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          reference_month,institution,rule_kind,balance_brl
          2020-01-01,a,bcb,90
          2020-03-01,a,bcb,100
          2020-03-01,a,outside_3050,50
          2020-02-01,b,bcb,100
          2020-03-01,b,bcb,100
      - input: ref('int_icc__weight_months')
        format: csv
        rows: |
          reference_month,institution,weights_month,weights_basis
          2020-02-01,a,2020-01-01,nearest_month
          2020-03-01,a,2020-03-01,own_month
          2020-03-01,b,2020-03-01,own_month
      - {input: ref('int_icc__segment_rates'), rows: []}
      - {input: ref('int_icc__modality_balances'), rows: []}
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('int_icc__public_safras'), rows: []}
      - {input: ref('int_icc__contract_notices'), rows: []}
      - {input: ref('int_icc__funding_notices'), rows: []}
      - {input: ref('int_icc__official_notices'), rows: []}
      - {input: ref('modality_series'), rows: []}
    expect:
      format: csv
      rows: |
        code,institution,reference_month,amount_brl
        missing_month,a,2020-02-01,120
        gap_in_months,a,2020-03-01,100
        balances_differ,a,2020-03-01,50

  - name: series_that_are_missing_short_or_broken
    model: int_icc__notices
    description: With a coverage of 0.4, R$60 of R$100 have no rate.
    given:
      - {input: ref('int_icc__official_balances'), rows: []}
      - {input: ref('int_scr3040__classified'), rows: []}
      - {input: ref('int_icc__weight_months'), rows: []}
      - input: ref('int_icc__segment_rates')
        format: csv
        rows: |
          reference_month,method,institution,segment,balance_brl,rate_coverage
          2020-01-01,public,all,total,100,0.4
          2019-01-01,public,all,total,100,0.9
          2018-01-01,public,all,pf,100,0.1
      - input: ref('int_icc__modality_balances')
        format: csv
        rows: |
          reference_month,method,modality_key,balance_brl,has_inputs
          2020-01-01,public,m,7,false
          2019-01-01,public,m,8,true
          2018-01-01,official,m,9,false
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,remainder_brl
          2020-01-01,
          2020-02-01,3
      - input: ref('int_icc__public_safras')
        format: csv
        rows: |
          reference_month,history_months,is_gap
          2011-01-01,0,false
          2020-01-01,0,false
          2020-02-01,1,false
          2020-03-01,2,true
      - {input: ref('int_icc__contract_notices'), rows: []}
      - {input: ref('int_icc__funding_notices'), rows: []}
      - {input: ref('int_icc__official_notices'), rows: []}
      - {input: ref('modality_series'), rows: []}
    expect:
      format: csv
      rows: |
        code,reference_month,amount_brl
        low_rate_coverage,2020-01-01,60
        missing_series,2020-01-01,7
        remainder_to_outros,2020-02-01,3
        history_starts,2020-01-01,
        series_gap,2020-03-01,

  - name: a_lender_without_any_3040
    model: int_icc__notices
    description: Its safras have no weights in either month.
    given:
      - input: ref('int_icc__official_balances')
        format: csv
        rows: |
          reference_month,institution,files_3050,balance_brl
          2020-01-01,a,true,5
          2020-02-01,a,true,6
      - {input: ref('int_icc__contract_notices'), rows: []}
      - {input: ref('int_icc__funding_notices'), rows: []}
      - {input: ref('int_icc__modality_balances'), rows: []}
      - {input: ref('int_icc__official_notices'), rows: []}
      - {input: ref('int_icc__public_safras'), rows: []}
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('int_icc__segment_rates'), rows: []}
      - {input: ref('int_icc__weight_months'), rows: []}
      - {input: ref('int_scr3040__classified'), rows: []}
      - {input: ref('modality_series'), rows: []}
    expect:
      format: csv
      rows: |
        code,wording,reference_month,amount_brl
        missing_month,never,2020-01-01,6

models:
  - name: int_decomposition__coverage
    description: One row per year, ICC and lender with accounts.
    config:
      meta: {grain: [year, method, institution, lender]}
    data_tests: [grain]
    columns:
      - {name: lender, description: CNPJ root of a lender within the ICC.}

unit_tests:
  - name: short_accounts_stand_for_less
    model: int_decomposition__coverage
    description: a has 60% of the balance. b has 40%, and accounts for half of a's months.
    given:
      - input: ref('int_decomposition__members')
        format: csv
        rows: |
          year,method,lender,months,balance_months
          2018,contract,a,12,720
          2018,contract,b,12,480
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,credit_administrative_brl,fgc_brl,credit_jcp_brl
          2018,individual,a,12,0,0,0
          2018,individual,b,6,0,0,0
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,segment,months,mean_balance_brl
          2018,contract,total,12,100
    expect:
      format: csv
      rows: |
        lender,cosif_coverage
        a,0.6
        b,0.2

  - name: a_lender_of_half_a_year_needs_accounts_for_that_half
    model: int_decomposition__coverage
    description: >
      Each has a quarter of the balance over six months. Lender b has accounts for three, and c lacks a cost.
    given:
      - input: ref('int_decomposition__members')
        format: csv
        rows: |
          year,method,lender,months,balance_months
          2018,contract,a,6,300
          2018,contract,b,6,300
          2018,contract,c,6,300
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,credit_administrative_brl,credit_jcp_brl
          2018,individual,a,12,0,0
          2018,individual,b,3,0,0
          2018,individual,c,12,,0
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,segment,months,mean_balance_brl
          2018,contract,total,12,100
    expect:
      format: csv
      rows: |
        lender,cosif_coverage
        a,0.25
        b,0.125

  - name: months_of_accounts_are_counted_within_each_icc
    model: int_decomposition__coverage
    description: Lender a has six months of accounts in 2020, and b twelve. Only the ICC that has b counts twelve.
    given:
      - input: ref('int_decomposition__members')
        format: csv
        rows: |
          year,method,institution,lender
          2020,official,all,a
          2020,official,all,b
          2020,official,a,a
          2020,contract,all,a
          2021,official,all,a
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,credit_administrative_brl,credit_jcp_brl
          2020,individual,a,6,1,1
          2020,individual,b,12,1,1
          2021,individual,a,3,1,1
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,institution,segment
          2020,official,all,total
          2020,official,a,total
          2020,contract,all,total
          2021,official,all,total
    expect:
      format: csv
      rows: |
        year,method,institution,lender,account_months
        2020,official,all,a,12
        2020,official,all,b,12
        2020,official,a,a,6
        2020,contract,all,a,6
        2021,official,all,a,3

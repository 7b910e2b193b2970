models:
  - name: int_decomposition__members
    description: One row per year, ICC and lender in it.
    config:
      meta: {grain: [year, method, institution, lender]}
    data_tests: [grain]
    columns:
      - {name: balance_months, description: "The lender's balance summed over its months, R$."}

unit_tests:
  - name: the_lenders_behind_each_method
    model: int_decomposition__members
    description: Balances are summed over months. Lender b has no 3050, and lender c only accounts.
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,method,institution,segment,months,mean_balance_brl
          2020,official,a,total,3,100
          2020,official,a,pf,3,50
          2020,official,all,total,3,107
      - input: ref('int_icc__official_balances')
        format: csv
        rows: |
          reference_month,institution,files_3050,balance_brl
          2020-01-01,b,false,7
          2020-01-01,a,true,100
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,institution,scope,months,credit_brl
          2020,c,individual,6,10
          2020,d,financial,6,10
    expect:
      format: csv
      rows: |
        method,institution,lender,balance_months
        official,a,a,300
        official,all,a,300
        official,all,b,7
        public,all,c,60
        published,all,c,60

  - name: each_lender_without_a_3050_has_its_own_balance
    model: int_decomposition__members
    description: Both count in `all`, a for two months.
    given:
      - input: ref('int_icc__official_balances')
        format: csv
        rows: |
          reference_month,institution,files_3050,balance_brl
          2020-01-01,a,false,1
          2020-02-01,a,false,2
          2020-01-01,b,false,5
      - {input: ref('int_decomposition__amounts'), rows: []}
      - {input: ref('int_decomposition__lender_costs'), rows: []}
    expect:
      format: csv
      rows: |
        lender,months,balance_months
        a,2,3
        b,1,5

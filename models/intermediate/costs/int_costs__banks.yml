models:
  - name: int_costs__banks
    description: One row per year and bank.
    config:
      meta: {grain: [year, institution]}

unit_tests:
  - name: commercial_and_multiple_banks_in_december
    model: int_costs__banks
    description: A dated head count comes first. Lender c is a finance company, and d's balancete calls it one.
    overrides: {vars: {cost_function_years: [2020]}}
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept
          2020-12-01,individual,a,total_assets
          2020-12-01,individual,b,total_assets
          2020-12-01,individual,c,total_assets
          2020-12-01,individual,d,total_assets
          2020-06-01,individual,e,total_assets
          2019-12-01,individual,a,total_assets
          2020-12-01,financial,f,total_assets
      - input: ref('int_lenders__profiles')
        format: csv
        rows: |
          institution,precedence,macro_segment
          a,1,b1
          c,1,n1
      - input: ref('stg_institutions__lenders')
        format: csv
        rows: |
          institution,year,employees
          a,2020,7
          a,,9
          b,,5
      - input: ref('int_accounts__filings')
        format: csv
        rows: |
          reference_month,entity,outcome,taxonomy
          2020-12-01,d,used,SOC DE CREDITO
          2020-12-01,b,superseded,SOC DE CREDITO
    expect:
      format: csv
      rows: |
        institution,employees
        a,7
        b,5

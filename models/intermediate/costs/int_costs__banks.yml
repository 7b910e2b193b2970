models:
  - name: int_costs__banks
    description: One row per year and bank.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]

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
      - {input: ref('int_banks__members'), rows: []}
      - {input: ref('stg_ifdata__lenders'), rows: []}
    expect:
      format: csv
      rows: |
        institution,employees
        a,7
        b,5

  - name: a_conglomerate_stands_for_members_without_balance_sheets
    model: int_costs__banks
    description: Only c has its own balance sheet, so x stands for a and b, and y does not for c.
    given:
      - {input: ref('int_accounts__filings'), rows: []}
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept
          2025-12-01,individual,a,total_assets
          2025-12-01,individual,b,total_assets
          2025-12-01,individual,c,deposits
          2025-12-01,prudential,x,deposits
          2025-12-01,prudential,y,deposits
      - input: ref('int_banks__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2025-12-01,a,x
          2025-12-01,b,x
          2025-12-01,c,y
      - {input: ref('int_lenders__profiles'), rows: []}
      - {input: ref('stg_ifdata__lenders'), rows: []}
      - {input: ref('stg_institutions__lenders'), rows: []}
    expect:
      format: csv
      rows: |
        institution,scope
        x,prudential
        c,individual

  - name: a_conglomerates_kind_is_not_that_of_a_lender_with_its_code
    model: int_costs__banks
    description: IF.data lists a and y as non-banks. That leaves out conglomerate y, while lender a keeps its own profile.
    given:
      - {input: ref('int_accounts__filings'), rows: []}
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept
          2025-12-01,individual,a,total_assets
          2025-12-01,prudential,x,deposits
          2025-12-01,prudential,y,deposits
      - {input: ref('int_banks__members'), rows: []}
      - input: ref('int_lenders__profiles')
        format: csv
        rows: |
          institution,precedence,macro_segment
          a,1,b1
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          reference_month,institution,macro_segment
          2025-12-01,a,n1
          2025-12-01,x,b1
          2025-12-01,y,n1
      - {input: ref('stg_institutions__lenders'), rows: []}
    expect:
      format: csv
      rows: |
        institution,scope
        a,individual
        x,prudential

  - name: no_conglomerate_stands_in_when_half_have_balance_sheets
    model: int_costs__banks
    description: One of the two lenders has its own, so x does not stand for a. Lender d has no assets on file.
    given:
      - {input: ref('int_accounts__filings'), rows: []}
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept
          2025-12-01,individual,a,total_assets
          2025-12-01,individual,c,deposits
          2025-12-01,individual,d,equity
          2025-12-01,prudential,x,deposits
      - input: ref('int_banks__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2025-12-01,a,x
      - {input: ref('int_lenders__profiles'), rows: []}
      - {input: ref('stg_ifdata__lenders'), rows: []}
      - {input: ref('stg_institutions__lenders'), rows: []}
    expect:
      format: csv
      rows: |
        institution,scope
        a,individual
        c,individual

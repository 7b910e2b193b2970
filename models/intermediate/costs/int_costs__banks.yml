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
      - {input: ref('stg_ifdata__lenders'), rows: []}
      - input: ref('int_costs__decembers')
        format: csv
        rows: |
          year,reference_month,scope,institution
          2020,2020-12-01,individual,a
          2020,2020-12-01,individual,b
          2020,2020-12-01,individual,c
          2020,2020-12-01,individual,d
          2019,2019-12-01,individual,a
    expect:
      format: csv
      rows: |
        institution,employees
        a,7
        b,5

  - name: a_conglomerates_kind_is_not_that_of_a_lender_with_its_code
    model: int_costs__banks
    description: >
      IF.data lists a and y as non-banks. That leaves out conglomerate y, while lender a keeps its own profile.
    given:
      - {input: ref('int_accounts__filings'), rows: []}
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
      - input: ref('int_costs__decembers')
        format: csv
        rows: |
          year,reference_month,scope,institution
          2025,2025-12-01,individual,a
          2025,2025-12-01,prudential,x
          2025,2025-12-01,prudential,y
    expect:
      format: csv
      rows: |
        institution,scope
        a,individual
        x,prudential

  - name: a_conglomerates_kind_is_that_of_its_december
    model: int_costs__banks
    description: IF.data listed x as a non-bank in the year before.
    given:
      - input: ref('int_costs__decembers')
        format: csv
        rows: |
          year,reference_month,scope,institution
          2025,2025-12-01,prudential,x
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          reference_month,institution,macro_segment
          2025-12-01,x,b1
          2024-12-01,x,n1
      - {input: ref('int_lenders__profiles'), rows: []}
      - {input: ref('stg_institutions__lenders'), rows: []}
      - {input: ref('int_accounts__filings'), rows: []}
    expect:
      format: csv
      rows: |
        year,institution
        2025,x

models:
  - name: int_costs__conglomerates
    description: One row per year, conglomerate and concept.
    config:
      meta: {grain: [year, institution, concept]}
    data_tests: [grain]

unit_tests:
  - name: loans_split_as_the_credit_reports_do
    model: int_costs__conglomerates
    description: >
      Of 100 in the reports, 20 are rural and 30 abroad. Fixed capital is the nearer balancete of its member.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,amount_brl
          2025-12-01,prudential,x,credit_portfolio,200
          2025-12-01,prudential,x,permanent_assets,10
          2025-09-01,individual,a,fixed_capital,7
          2025-03-01,individual,a,fixed_capital,5
          2024-11-01,individual,b,fixed_capital,1
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2025-12-01,a,x
          2025-12-01,b,x
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,reference_month,institution,scope
          2025,2025-12-01,x,prudential
      - input: ref('stg_ifdata__items')
        format: csv
        rows: |
          reference_month,scope,institution,ifdata_item,amount_brl
          2025-12-01,prudential,x,credit_pf.rural.balance,20
          2025-12-01,prudential,x,credit_pf.abroad.balance,30
          2025-12-01,prudential,x,credit_pf.veiculos.balance,50
          2025-12-01,prudential,x,credit_pf.veiculos.late,5
          2025-12-01,prudential,x,credit_pf.all.balance,100
    expect:
      format: csv
      rows: |
        concept,amount_brl
        free_loans,100
        earmarked_loans,40
        foreign_loans,60
        fixed_capital,7

  - name: fixed_capital_is_its_own_members
    model: int_costs__conglomerates
    description: Lender z is no member of x, and y has no member with a balancete.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,amount_brl
          2025-12-01,prudential,x,permanent_assets,10
          2025-12-01,prudential,y,permanent_assets,20
          2025-12-01,individual,a,fixed_capital,7
          2025-12-01,individual,z,fixed_capital,1
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2025-12-01,a,x
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,reference_month,institution,scope
          2025,2025-12-01,x,prudential
          2025,2025-12-01,y,prudential
      - {input: ref('stg_ifdata__items'), rows: []}
    expect:
      format: csv
      rows: |
        institution,amount_brl,basis
        x,7,members_balancetes
        y,20,permanent_assets

  - name: each_conglomerate_takes_its_own_reports_and_members
    model: int_costs__conglomerates
    description: >
      Both have loans of 100. Conglomerate x reports them as free and y as rural; x's other scope is not read. In
      December x has members a and b, with capital of 1 and 2, and y has c, with 4. In June c was x's.
    given:
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,reference_month,institution,scope
          2025,2025-12-01,x,prudential
          2025,2025-12-01,y,prudential
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,amount_brl
          2025-12-01,prudential,x,credit_portfolio,100
          2025-12-01,prudential,y,credit_portfolio,100
          2025-12-01,financial,x,credit_portfolio,900
          2025-12-01,individual,a,fixed_capital,1
          2025-12-01,individual,b,fixed_capital,2
          2025-12-01,individual,c,fixed_capital,4
      - input: ref('stg_ifdata__items')
        format: csv
        rows: |
          reference_month,scope,institution,ifdata_item,amount_brl
          2025-12-01,prudential,x,credit_pf.cars.balance,10
          2025-12-01,prudential,y,credit_pf.rural.balance,10
          2025-12-01,financial,x,credit_pf.rural.balance,10
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2025-12-01,a,x
          2025-12-01,b,x
          2025-12-01,c,y
          2025-06-01,c,x
    expect:
      format: csv
      rows: |
        institution,concept,amount_brl
        x,free_loans,100
        x,earmarked_loans,0
        x,foreign_loans,0
        x,fixed_capital,3
        y,free_loans,0
        y,earmarked_loans,100
        y,foreign_loans,0
        y,fixed_capital,4

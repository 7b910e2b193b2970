models:
  - name: int_banks__books
    description: One row per quarter, bank and group of loans.
    config:
      meta: {grain: [reference_month, bank, ifdata_group]}
    data_tests: [grain]
    columns:
      - {name: ifdata_group, description: "A group of IF.data's credit reports, as `credit_pf.veiculos`."}
      - {name: late_brl, description: 'Instalments 15 days late or more, R$.'}

unit_tests:
  - name: domestic_groups_of_one_kind_of_conglomerate
    model: int_banks__books
    description: Totals, loans abroad, lenders and the other kind are left out.
    given:
      - input: ref('stg_ifdata__items')
        format: csv
        rows: |
          reference_month,scope,institution,ifdata_item,amount_brl
          2020-03-01,financial,c,credit_pf.cars.balance,100
          2020-03-01,financial,c,credit_pf.cars.late,5
          2020-03-01,financial,c,credit_pf.homes.balance,0.5
          2020-03-01,financial,c,credit_pf.farms.late,1
          2020-03-01,financial,c,credit_pf.all.balance,100
          2020-03-01,prudential,p,credit_pf.cars.balance,7
          2020-06-01,individual,a,credit_pf.cars.balance,9
    expect:
      format: csv
      rows: |
        ifdata_group,balance_brl,late_brl
        credit_pf.cars,100,5
        credit_pf.homes,0.5,0

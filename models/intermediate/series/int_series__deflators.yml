models:
  - name: int_series__deflators
    description: One row per month.
    config:
      meta: {grain: [reference_month]}
    data_tests: [grain]
    columns:
      - name: deflator
        description: What multiplies an amount of the month to bring it to the prices of `price_month`.

unit_tests:
  - name: prices_compound_up_to_the_last_month
    model: int_series__deflators
    description: Prices rise by 10% in April and not at all in May. February is missing, so January has no deflator.
    given:
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          ipca,2026-01-01,5
          ipca,2026-03-01,5
          ipca,2026-04-01,213.8428376721
          ipca,2026-05-01,0
          selic,2026-06-01,14
    expect:
      format: csv
      rows: |
        reference_month,price_month,deflator
        2026-03-01,2026-05-01,1.1
        2026-04-01,2026-05-01,1
        2026-05-01,2026-05-01,1

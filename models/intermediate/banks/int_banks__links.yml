models:
  - name: int_banks__links
    description: One row per quarter and lender that ever published a rate.
    config:
      meta: {grain: [reference_month, institution]}
    data_tests: [grain]

unit_tests:
  - name: the_nearest_quarter_of_the_usual_kind
    model: int_banks__links
    description: March 2025 takes June's prudential bank over December's financial one, and the nearer loan book.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,amount_brl
          2024-06-01,individual,a,credit_portfolio,10
          2025-06-01,individual,a,credit_portfolio,20
          2025-03-01,individual,a,equity,30
          2025-03-01,prudential,a,credit_portfolio,40
          2025-03-01,individual,a,credit_portfolio,0
      - {input: ref('int_banks__books'), rows: []}
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank,conglomerate_basis
          2024-12-01,a,f,financial
          2025-06-01,a,p,prudential
          2025-12-01,a,q,prudential
      - input: ref('int_banks__rates')
        format: csv
        rows: |
          reference_month,institution
          2025-02-01,a
    expect:
      format: csv
      rows: |
        reference_month,bank,loans_brl
        2025-03-01,p,20

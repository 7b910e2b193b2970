models:
  - name: int_lenders__members
    description: One row per quarter and lender in IF.data's register.
    config:
      meta: {grain: [reference_month, institution]}
    data_tests: [grain]

unit_tests:
  - name: the_basis_changes_in_2025
    model: int_lenders__members
    description: A lender in no conglomerate is its own bank.
    given:
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          reference_month,scope,institution,financial_conglomerate,prudential_conglomerate,has_conglomerates
          2024-12-01,individual,a,F,P,true
          2025-03-01,individual,a,F,P,true
          2024-12-01,individual,b,,Q,true
    expect:
      format: csv
      rows: |
        institution,bank
        a,F
        a,P
        b,b

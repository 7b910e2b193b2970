models:
  - name: int_banks__problems
    description: One row per problem with lenders' rates or IF.data's credit reports.
    config:
      meta: {grain: [problem, detail]}
    data_tests: [grain]

unit_tests:
  - name: a_group_that_the_seed_lacks
    model: int_banks__problems
    description: Its balance has no benchmark.
    given:
      - {input: ref('stg_rates__windows'), rows: []}
      - input: ref('int_banks__books')
        format: csv
        rows: |
          ifdata_group,balance_brl
          new,5
          old,6
      - input: ref('ifdata_groups')
        format: csv
        rows: |
          ifdata_group
          old
      - input: ref('int_banks__members')
        format: csv
        rows: |
          conglomerate_basis
          financial
          prudential
    expect:
      format: csv
      rows: |
        problem,amount_brl
        unknown_credit_group,5
        conglomerate_basis_changes,
  - name: the_change_of_basis_is_dated
    model: int_banks__problems
    description: It is the first prudential month.
    given:
      - {input: ref('stg_rates__windows'), rows: []}
      - {input: ref('int_banks__books'), rows: []}
      - {input: ref('ifdata_groups'), rows: []}
      - input: ref('int_banks__members')
        format: csv
        rows: |
          reference_month,conglomerate_basis
          2024-12-01,financial
          2025-03-01,prudential
    expect:
      format: csv
      rows: |
        reference_month
        2025-03-01

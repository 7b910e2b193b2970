models:
  - name: bank_spread_funnel
    description: One row per year and step.
    config:
      contract: {enforced: true}
      meta: {grain: [year, step]}
    data_tests:
      - grain
      - adds_up: {name: bank_spread_funnel_banks_add_up, arguments: {parts: banks, total: all_banks, per: [year]}}
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: step, data_type: integer, description: '{{ doc("step") }}'}
      - {name: criterion, data_type: varchar, description: The step.}
      - {name: description, data_type: varchar, description: What it removes.}
      - {name: banks, data_type: bigint, description: 'Banks that it removes, or that are selected.'}
      - {name: share_of_free_loans, data_type: double, description: Their share of the free loans that are known.}
      - {name: all_banks, data_type: bigint, description: All of the year's banks.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: each_steps_share_of_free_loans
    model: bank_spread_funnel
    description: R$1 of R$4 is removed.
    given:
      - input: ref('int_spread__sample')
        format: csv
        rows: |
          year,institution,criterion,livre_brl
          2020,a,negative,1
          2020,b,selected,3
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('bank_spread_steps')
        format: csv
        rows: |
          criterion
          negative
          dispersed
          selected
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        criterion,banks,share_of_free_loans
        negative,1,0.25
        dispersed,0,0
        selected,1,0.75

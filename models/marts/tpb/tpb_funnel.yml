models:
  - name: tpb_funnel
    description: One row per month and step.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, step]}
    data_tests:
      - grain
      - adds_up:
          name: tpb_funnel_operations_add_up
          arguments:
            parts: operations
            total: all_operations
            per: [reference_month]
      - adds_up:
          name: tpb_funnel_amounts_add_up
          arguments:
            parts: granted_brl
            total: all_granted_brl
            per: [reference_month]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: step, data_type: integer, description: '{{ doc("step") }}'}
      - name: criterion
        data_type: varchar
        description: The first criterion that removes the loans, or `selected`. The tpb_steps seed describes each.
      - {name: description, data_type: varchar, description: What the step removes.}
      - {name: operations, data_type: bigint, description: '{{ doc("operations") }}'}
      - {name: granted_brl, data_type: double, description: '{{ doc("granted_brl") }}'}
      - {name: all_operations, data_type: bigint, description: All of the month's concessions.}
      - {name: all_granted_brl, data_type: double, description: 'Their amount, in reais.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: every_concession_is_under_one_step
    model: tpb_funnel
    description: Five loans were removed and one kept. Nothing was an outlier.
    given:
      - input: ref('int_tpb__concessions')
        format: csv
        rows: |
          reference_month,removed_by,operations,granted_brl
          2020-01-01,term,5,50
          2020-01-01,,1,7
      - input: ref('int_tpb__fenced')
        format: csv
        rows: |
          reference_month,criterion,granted_brl
          2020-01-01,selected,7
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('tpb_steps')
        format: csv
        rows: |
          criterion
          term
          outlier
          selected
      - {input: ref('int_tpb__months'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        criterion,operations,granted_brl,all_operations,all_granted_brl
        term,5,50,6,57
        outlier,0,0,6,57
        selected,1,7,6,57

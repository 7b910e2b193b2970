models:
  - name: tpb_by_indexer
    description: One row per month and indexer.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, index_code], nullable: [index_code]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: index_code, data_type: smallint, description: Index (Indx).}
      - {name: name_pt, data_type: varchar, description: '{{ doc("name_pt") }}'}
      - {name: operations, data_type: bigint, description: '{{ doc("operations") }}'}
      - {name: granted_brl, data_type: double, description: '{{ doc("granted_brl") }}'}
      - {name: share_of_operations, data_type: double, description: "Share of the month's loans, 0 to 1."}
      - {name: share_of_granted, data_type: double, description: 'Share of the amount granted, 0 to 1.'}
      - {name: share_of_balance, data_type: double, description: "Share of those loans' active portfolio, 0 to 1."}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: other_indexers_count_but_other_lenders_do_not
    model: tpb_by_indexer
    description: TR has one loan in two and a quarter of the amount.
    given:
      - input: ref('int_tpb__fenced')
        format: csv
        rows: |
          index_code,criterion,granted_brl
          11,selected,300
          21,indexer,100
          11,automaker_bank,999
      - input: ref('tpb_steps')
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('scr3040_codes'), rows: []}
      - {input: ref('int_tpb__months'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        index_code,share_of_operations,share_of_granted
        11,0.5,0.75
        21,0.5,0.25

  - name: shares_of_the_balance_with_names
    model: tpb_by_indexer
    description: R$1 and R$3.
    given:
      - input: ref('int_tpb__fenced')
        format: csv
        rows: |
          index_code,criterion,balance_brl
          11,selected,1
          31,selected,3
      - input: ref('tpb_steps')
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('scr3040_codes')
        format: csv
        rows: |
          attribute,code,name_pt
          Indx,11,Pre
      - {input: ref('int_tpb__months'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        name_pt,share_of_balance
        Pre,0.25
        ,0.75

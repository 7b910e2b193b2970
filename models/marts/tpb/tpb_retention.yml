models:
  - name: tpb_retention
    description: One row per quarter.
    config:
      contract: {enforced: true}
      meta: {grain: [quarter_start]}
    data_tests: [grain]
    columns:
      - {name: quarter_start, data_type: date, description: First day of the quarter.}
      - {name: previous_borrowers, data_type: bigint, description: Prime borrowers of the quarter before.}
      - {name: kept_borrowers, data_type: bigint, description: Those of them that are prime borrowers in this one.}
      - {name: kept_share, data_type: double, description: 'Their share, 0 to 1.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: one_of_two_borrowers_is_kept
    model: tpb_retention
    description: x returns, y does not, and z is new.
    given:
      - input: ref('int_tpb__months')
        format: csv
        rows: |
          reference_month
          2018-01-01
          2018-02-01
          2018-03-01
          2018-04-01
          2018-05-01
          2018-06-01
      - input: ref('int_tpb__fenced')
        format: csv
        rows: |
          reference_month,borrower_id,criterion
          2018-01-01,x,selected
          2018-02-01,y,selected
          2018-06-01,x,selected
          2018-06-01,z,selected
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        quarter_start,kept_share
        2018-04-01,0.5

models:
  - name: roll_rates
    description: One row per month, lender, modality, scale and pair of states.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, institution, modality_key, scale, from_state, to_state]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: 'The first day of the later month.'}
      - {name: institution, data_type: varchar, description: 'The lender''s CNPJ root.'}
      - name: modality_key
        data_type: varchar
        description: >
          The loan's modality in the earlier month, as in `dim_modality`.
      - {name: scale, data_type: varchar, description: '`days_late` or `stage`.'}
      - name: from_state
        data_type: varchar
        description: >
          The state in the earlier month: `current`, `1-30`, `31-60`, `61-90` or `over_90`, or `stage_1` to `stage_3`.
      - name: to_state
        data_type: varchar
        description: >
          The state a month later. It may also be `written_off`, `exit`, `missing` or `no_stage`.
      - {name: loans, data_type: bigint, description: 'The loans that made this move.'}
      - {name: balance_brl, data_type: double, description: 'Their balance in the earlier month.'}
      - name: renegotiated_loans
        data_type: bigint
        description: >
          Those of them that were renegotiated in the month, and so did not move by paying.
      - {name: from_loans, data_type: bigint, description: 'All the loans of the earlier state.'}
      - {name: share, data_type: double, description: 'Loans over `from_loans`, from 0 to 1.'}
      - {name: share_low, data_type: double, description: 'The low end of the share''s 95% interval.'}
      - {name: share_high, data_type: double, description: 'The high end of the share''s 95% interval.'}
      - {name: balance_share, data_type: double, description: 'The same share by balance.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: shares_are_of_the_earlier_state
    model: roll_rates
    description: >
      Of 100 current loans, 80 stay, 10 slip and 10 are absent. All were in stage 1. Entries, written-off loans and
      April, which follows a gap, have no rows.
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          institution,reference_month,previous_month,is_consecutive
          l,2025-01-01,,false
          l,2025-02-01,2025-01-01,true
          l,2025-04-01,2025-02-01,false
      - input: ref('int_behaviour__moves')
        format: csv
        rows: |
          institution,reference_month,from_state,to_state,from_stage,to_stage,loans,from_brl
          l,2025-02-01,current,current,1,1,80,500
          l,2025-02-01,current,1-30,1,1,10,300
          l,2025-02-01,current,missing,1,,10,200
          l,2025-02-01,over_90,written_off,,,1,7
          l,2025-02-01,,current,,1,5,
          l,2025-02-01,written_off,exit,3,,5,50
          l,2025-04-01,current,current,1,1,80,500
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('notice_catalogue')
    expect:
      format: csv
      rows: |
        scale,from_state,to_state,loans,share,share_low,share_high,balance_share,flags
        days_late,current,current,80,0.8,0.711171,0.866633,0.5,loans_lost_from_sight
        days_late,current,1-30,10,0.1,0.055229,0.174366,0.3,loans_lost_from_sight
        days_late,current,missing,10,0.1,0.055229,0.174366,0.2,loans_lost_from_sight
        days_late,over_90,written_off,1,1.0,0.206549,1.000000,1,
        stage,stage_1,stage_1,90,0.9,0.825634,0.944771,0.8,loans_lost_from_sight
        stage,stage_1,missing,10,0.1,0.055229,0.174366,0.2,loans_lost_from_sight

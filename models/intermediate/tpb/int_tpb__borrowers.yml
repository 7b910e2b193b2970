models:
  - name: int_tpb__borrowers
    description: One row per month and large company with a candidate loan. It holds borrowers' identifiers.
    config:
      meta:
        grain: [reference_month, borrower_id]
        checked_in_a_build: reference_month = (select max(reference_month) from staging.stg_scr3040__filings)
    data_tests: [grain]
    columns:
      - {name: low_risk_brl, description: 'The part of the balance that is low-risk, in reais.'}
      - name: largest_portfolio_brl
        description: The borrower's active portfolio at the lender where it is largest, in reais.

unit_tests:
  - name: size_and_rating_come_from_every_lender
    model: int_tpb__borrowers
    description: |
      Only lender b calls the company large, and only b rates it B. A person's income band of 4 is no
      size. The idle company borrowed nothing this month.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,institution,borrower_id,client_type,client_size,rating,balance_brl,is_aggregate
          2018-01-01,a,x,2,3,AA,500,false
          2018-01-01,a,x,2,3,A,300,false
          2018-01-01,b,x,2,4,B,200,false
          2018-01-01,b,person,1,4,AA,200,false
          2018-01-01,b,medium,2,3,AA,200,false
          2018-01-01,b,idle,2,4,AA,200,false
      - input: ref('int_tpb__candidates')
        format: csv
        rows: |
          reference_month,borrower_id
          2018-01-01,x
          2018-01-01,x
          2018-01-01,person
          2018-01-01,medium
          2017-12-01,idle
      - input: ref('tpb_criteria')
      - {input: ref('carteiras'), rows: []}
    expect:
      format: csv
      rows: |
        borrower_id,client_size,balance_brl,low_risk_brl,largest_portfolio_brl
        x,4,1000,800,800

  - name: low_risk_from_2025_at_each_boundary
    model: int_tpb__borrowers
    description: |
      14 days and 0.5% pass, with or without a stage. One more day or cent, stage 2 or a problem asset
      does not.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,client_size,borrower_id,client_type,stage,days_late,provision_brl,special_codes,balance_brl,is_aggregate
          2025-01-01,4,at_limits,2,1,14,5,1;17,1000,false
          2025-01-01,4,no_stage,2,,0,0,,1000,false
          2025-01-01,4,late,2,1,15,0,,1000,false
          2025-01-01,4,provisioned,2,1,0,5.01,,1000,false
          2025-01-01,4,stage_2,2,2,0,0,,1000,false
          2025-01-01,4,problem,2,1,0,0,01;19,1000,false
      - input: ref('int_tpb__candidates')
        format: csv
        rows: |
          reference_month,borrower_id
          2025-01-01,at_limits
          2025-01-01,no_stage
          2025-01-01,late
          2025-01-01,provisioned
          2025-01-01,stage_2
          2025-01-01,problem
      - input: ref('tpb_criteria')
      - {input: ref('carteiras'), rows: []}
    expect:
      format: csv
      rows: |
        borrower_id,low_risk_brl
        at_limits,1000
        no_stage,1000
        late,0
        provisioned,0
        stage_2,0
        problem,0

  - name: without_a_stage_the_carteiras_floor_is_low_risk
    model: int_tpb__borrowers
    description: The floor is 1.9%. A card receivable and an aggregate are no one's debt here.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,client_size,borrower_id,client_type,stage,days_late,provision_brl,carteira,modality_code,balance_brl,is_aggregate
          2025-01-01,4,at_floor,2,,0,19,C3,215,1000,false
          2025-01-01,4,at_floor,2,,0,0,C3,1402,50,false
          2025-01-01,4,at_floor,2,,0,0,C3,215,70,true
          2025-01-01,4,above,2,,0,19.5,C3,215,1000,false
          2025-01-01,4,staged,2,1,0,19,C3,215,1000,false
      - input: ref('int_tpb__candidates')
        format: csv
        rows: |
          reference_month,borrower_id
          2025-01-01,at_floor
          2025-01-01,above
          2025-01-01,staged
      - input: ref('tpb_criteria')
      - input: ref('carteiras')
        format: csv
        rows: |
          carteira,performing_floor
          C3,0.019
    expect:
      format: csv
      rows: |
        borrower_id,balance_brl,low_risk_brl
        at_floor,1000,1000
        above,1000,0
        staged,1000,0

  - name: each_month_and_carteira_is_judged_alone
    model: int_tpb__borrowers
    description: >
      The borrower owes 100 in each month, without a stage. A provision of 1.9% is C5's floor, and is above C1's.
    given:
      - input: ref('tpb_criteria')
      - input: ref('carteiras')
      - input: ref('int_tpb__candidates')
        format: csv
        rows: |
          reference_month,borrower_id
          2025-01-01,x
          2025-02-01,x
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,institution,borrower_id,client_type,client_size,is_aggregate,modality_code,carteira,days_late,balance_brl,provision_brl
          2025-01-01,a,x,2,4,false,215,C5,0,100,1.9
          2025-02-01,a,x,2,4,false,215,C1,0,100,1.9
    expect:
      format: csv
      rows: |
        reference_month,balance_brl,low_risk_brl
        2025-01-01,100,100
        2025-02-01,100,0

models:
  - name: portfolio_history
    description: One row per lender and month with a 3040.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, portfolio]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: portfolio, data_type: varchar, description: 'The lender''s whole book, `3040:<lender>:all`.'}
      - {name: institution, data_type: varchar, description: 'The lender''s CNPJ root.'}
      - {name: exposure_brl, data_type: double, description: '{{ doc("exposure_brl") }}'}
      - {name: expected_loss_brl, data_type: double, description: '{{ doc("expected_loss_brl") }}'}
      - name: filed_provision_brl
        data_type: double
        description: >
          The provisions that the lender filed for that exposure.
      - {name: confidence, data_type: double, description: 'The confidence of the book''s price, from 0 to 1.'}
      - {name: economic_capital_brl, data_type: double, description: '{{ doc("economic_capital_brl") }}'}
      - {name: capital_basis, data_type: varchar, description: '{{ doc("capital_basis") }}'}
      - name: capital_brl
        data_type: double
        description: >
          The capital that the return is on, which is the economic one unless `pricing/` chooses another.
      - name: standardised_capital_brl
        data_type: double
        description: The capital that the standardised risk weights ask for, R$.
      - name: achieved_raroc_pct
        data_type: double
        description: >
          The return on `capital_brl` at the contracts' own rates, under that month's taxes.
      - name: target_raroc_pct
        data_type: double
        description: >
          The return that the lender wants, which is that month's Selic unless `pricing/` gives one.
      - name: top10_share
        data_type: double
        description: >
          The share of the exposure that the ten largest borrowers or groups owe, from 0 to 1.
      - name: hhi
        data_type: double
        description: >
          The Herfindahl-Hirschman index, which is the sum of each borrower's squared share, from 0 to 1.
      - {name: late_brl, data_type: double, description: 'The exposure that is 1 to 90 days late.'}
      - {name: overdue_brl, data_type: double, description: 'The exposure that is over 90 days late.'}
      - name: defaulted_brl
        data_type: double
        description: >
          The exposure in default, which adds problem assets and stage 3 to the overdue.
      - name: stage_1_brl
        data_type: double
        description: >
          The exposure in stage 1. It is empty if the filing has no stages.
      - {name: stage_2_brl, data_type: double, description: 'The exposure in stage 2.'}
      - {name: stage_3_brl, data_type: double, description: 'The exposure in stage 3, with problem assets.'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_month_has_its_own_arrears_and_concentration
    model: portfolio_history
    description: >
      Of February's 200, the two largest borrowers owe 50, 30 is late and 20 overdue. January has no stages.
    given:
      - input: ref('int_book__months')
        format: csv
        rows: |
          reference_month,institution,exposure_brl
          2025-01-01,l,100
          2025-02-01,l,200
      - input: ref('int_book__borrowers')
        format: csv
        rows: |
          reference_month,institution,exposure_brl,hhi
          2025-01-01,l,100,1
          2025-02-01,l,30,0.1
          2025-02-01,l,20,0.1
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          reference_month,institution,stage,days_late,exposure_brl,overdue_brl,provision_brl
          2025-01-01,l,0,0,100,0,1
          2025-02-01,l,1,0,150,0,2
          2025-02-01,l,2,40,30,0,3
          2025-02-01,l,3,100,20,20,10
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('notice_catalogue')
    expect:
      format: csv
      rows: |
        reference_month,filed_provision_brl,top10_share,hhi,late_brl,overdue_brl,stage_1_brl,stage_2_brl,stage_3_brl
        2025-01-01,1,1,1,0,0,,,
        2025-02-01,15,0.25,0.1,30,20,150,30,20

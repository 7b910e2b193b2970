models:
  - name: exposure_funnel
    description: >
      One row per lender and step. The steps between filed and exposure are negative, and those after it are its parts.
    config:
      contract: {enforced: true}
      meta: {grain: [institution, step]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: step_order, data_type: integer, description: The order of the steps.}
      - name: step
        data_type: varchar
        description: >
          filed, written_off, not_own_risk, repeats_sold_loans, other_modality, not_converted (what conversion factors
          leave out), exposure, or a kind of exposure.
      - {name: amount_brl, data_type: double, description: The step's amount.}
      - name: expected_loss_brl
        data_type: double
        description: Our expected loss over a year, loans in default included.
      - name: filed_provision_brl
        data_type: double
        description: The provisions that the lender filed on the same exposures.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: the_steps_lead_from_the_filing_to_the_exposure
    model: exposure_funnel
    description: Of 230 filed, 30 are written off and 60 of a limit are not converted.
    given:
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution
          a
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          institution,kind,reason,filed_brl,exposure_brl,provision_brl
          a,loans,,100,100,5
          a,undrawn_limits,,100,40,0
          a,,written_off,30,0,0
      - input: ref('int_risk__scr_exposures')
        format: csv
        rows: |
          institution,scope,modality_key,certain_loss_brl,random_loss_brl
          a,all,m,1,3
          a,all,undrawn_limits,0,2
          a,m,m,1,3
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('portfolio_risk'), rows: []}
    expect:
      format: csv
      rows: |
        step_order,step,amount_brl,expected_loss_brl,filed_provision_brl
        1,filed,230,,
        2,written_off,-30,,
        6,not_converted,-60,,
        7,exposure,140,6,5
        8,loans,100,4,5
        11,undrawn_limits,40,2,0

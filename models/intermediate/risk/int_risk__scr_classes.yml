models:
  - name: int_risk__scr_classes
    description: One row per lender and class of items.
    config:
      meta: {grain: [institution, kind, reason, modality_key, rating, filed_rating, stage, carteira, days_late, is_in_default], nullable: [kind, reason, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: items_are_summed
    model: int_risk__scr_classes
    description: Provisions of 1% and 2%.
    given:
      - input: ref('int_risk__scr_items')
        format: csv
        rows: |
          filed_brl,exposure_brl,provision_share,defaulted_share
          100,100,0.01,0
          400,200,0.02,0
          1,1,0,0.5
    expect:
      format: csv
      rows: |
        is_in_default,filed_brl,exposure_brl,provision_brl
        false,500,300,5
        true,1,1,0

models:
  - name: int_risk__scr_classes
    description: One row per month, lender and class of items.
    config:
      meta: {grain: [reference_month, institution, kind, reason, modality_key, rating, filed_rating, stage, carteira, days_late, is_in_default], nullable: [kind, reason, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: items_are_summed
    model: int_risk__scr_classes
    description: Provisions of 1% and 2%.
    given:
      - input: ref('int_risk__scr_items')
        format: csv
        rows: |
          filed_brl,exposure_brl,provision_share,defaulted_share,overdue_share
          100,100,0.01,0,0
          400,200,0.02,0,0
          1,1,0,0.5,0.25
    expect:
      format: csv
      rows: |
        is_in_default,filed_brl,exposure_brl,provision_brl,overdue_brl
        false,500,300,5,0
        true,1,1,0,0.25

  - name: items_that_differ_in_one_thing_stay_apart
    model: int_risk__scr_classes
    description: The first two items are alike and are summed. Each of the others differs from them in one thing.
    given:
      - input: ref('int_risk__scr_items')
        format: csv
        rows: |
          kind,reason,filed_rating,stage,carteira,days_late,filed_brl
          loans,,A,1,C1,0,1
          loans,,A,1,C1,0,1
          securities,,A,1,C1,0,3
          loans,not_own_risk,A,1,C1,0,4
          loans,,B,1,C1,0,5
          loans,,A,2,C1,0,6
          loans,,A,1,C2,0,7
          loans,,A,1,C1,30,8
    expect:
      format: csv
      rows: |
        filed_brl
        2
        3
        4
        5
        6
        7
        8

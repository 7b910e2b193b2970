models:
  - name: int_risk__behaviour_scale
    description: One row per month, lender, modality and figure that the lender's loans have shown.
    config:
      meta: {grain: [reference_month, institution, only_for, rating], nullable: [reference_month, only_for, rating]}
    data_tests: [grain]

unit_tests:
  - name: only_a_modalitys_own_figures_get_rows
    model: int_risk__behaviour_scale
    description: >
      Modality n has none of its own, and so will meet the pooled rows. Most of m's defaults are open. February is the
      latest month, and serves quotes too.
    overrides:
      vars: {creditrisk_scale: observed}
    given:
      - input: ref('int_behaviour__estimates')
        format: csv
        rows: |
          reference_month,institution,modality_key,pd,pd_basis,lgd,lgd_high,lgd_basis,is_mostly_open
          2025-01-01,l,all,0.1,pooled,,,,
          2025-02-01,l,all,,,0.5,0.6,pooled,false
          2025-02-01,l,m,,,0.4,0.7,product,true
          2025-02-01,l,n,,,0.5,0.6,pooled,false
    expect:
      format: csv
      rows: |
        reference_month,only_for,rating,pd,lgd,flags
        2025-01-01,,STAGE_1,0.1,,
        2025-01-01,,UNRATED,0.1,,
        2025-02-01,,,,0.5,
        2025-02-01,m,,,0.7,defaults_mostly_open
        ,,,,0.5,
        ,m,,,0.7,defaults_mostly_open

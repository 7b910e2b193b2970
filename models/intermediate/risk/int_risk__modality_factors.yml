models:
  - name: int_risk__modality_factors
    description: One row per modality and kind of exposure.
    config:
      meta: {grain: [modality_code, kind]}
    data_tests: [grain]

unit_tests:
  - name: a_range_becomes_its_modalities
    model: int_risk__modality_factors
    description: Both ends count.
    given:
      - input: ref('conversion_factors')
        format: csv
        rows: |
          first_modality,last_modality,conversion_factor
          1,2,0.5
    expect:
      format: csv
      rows: |
        modality_code,conversion_factor
        1,0.5
        2,0.5

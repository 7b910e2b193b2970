models:
  - name: int_risk__scr_parts
    description: >
      One row per operation of the latest 3040s and part of it, which is drawn (1), undrawn (2) or written off (3). It
      holds borrowers' identifiers.
    config:
      meta: {grain: [document_id, position, part]}
    data_tests: [grain]

unit_tests:
  - name: every_real_is_exposure_or_has_a_reason
    model: int_risk__scr_parts
    description: >
      Operation 1 has 100 drawn and 40% of 50 undrawn. A limit needs characteristic 25 to be a commitment, from 2025.
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          institution,reference_month,has_sold_loans
          a,2025-01-01,true
          o,2024-12-01,false
      - input: ref('int_risk__modality_factors')
        format: csv
        rows: |
          modality_code,kind,conversion_factor,committed_factor,cancellable_factor,repeats_sold_loans
          203,undrawn_limits,0.4,,,false
          1512,guarantees,1,,,true
          1504,guarantees,0.5,,,false
          1904,undrawn_limits,0.2,0.4,0.1,false
      - input: ref('own_risk_natures')
        format: csv
        rows: |
          nature_code
          1
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          institution,reference_month,position,nature_code,modality_code,special_codes,balance_brl,contingent_brl,undrawn_brl,written_off_brl
          a,2025-01-01,1,1,203,,100,0,50,7
          a,2025-01-01,2,4,203,,100,0,0,0
          a,2025-01-01,3,1,1512,,0,100,0,0
          a,2025-01-01,4,1,1504,,0,100,0,0
          a,2025-01-01,5,1,1904,25,0,0,100,0
          a,2025-01-01,6,1,1904,,0,0,100,0
          a,2025-01-01,7,1,1701,,0,100,0,0
          o,2024-12-01,8,1,1904,25,0,0,100,0
          a,2024-12-01,9,1,203,,100,0,0,0
    expect:
      format: csv
      rows: |
        position,part,kind,reason,exposure_brl
        1,1,loans,,100
        1,2,undrawn_limits,,20
        1,3,,written_off,0
        2,1,loans,not_own_risk,0
        3,1,guarantees,repeats_sold_loans,0
        4,1,guarantees,,50
        5,2,undrawn_limits,,40
        6,2,undrawn_limits,,10
        7,1,,other_modality,0
        8,2,undrawn_limits,,20

  - name: characteristic_25_changes_its_meaning
    model: int_risk__scr_parts
    description: >
      In October 2026 it marks a commitment, at 40%. From November the limit takes its modality's usual 20%.
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          institution,reference_month,has_sold_loans
          a,2026-10-01,false
          b,2026-11-01,false
      - input: ref('int_risk__modality_factors')
        format: csv
        rows: |
          modality_code,kind,conversion_factor,committed_factor,cancellable_factor,repeats_sold_loans,mark_changes_on
          1904,undrawn_limits,0.2,0.4,0.1,false,2026-11-01
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          institution,reference_month,position,modality_code,special_codes,balance_brl,contingent_brl,undrawn_brl,written_off_brl
          a,2026-10-01,1,1904,25,0,0,100,0
          b,2026-11-01,2,1904,25,0,0,100,0
          b,2026-11-01,3,1904,,0,0,100,0
      - {input: ref('own_risk_natures'), rows: []}
    expect:
      format: csv
      rows: |
        position,exposure_brl
        1,40
        2,20
        3,10

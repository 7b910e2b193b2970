seeds:
  - name: iof_regimes
    description: >
      One row per group of modalities and date from which its quotes take an IOF regime. Any other modality is exempt
      if the modalities seed says so, and otherwise standard.
    config:
      column_types:
        modality_pattern: varchar
        valid_from: date
        iof_regime: varchar
        is_assumed: boolean
        source: varchar
        status: varchar
        checked_on: date
      meta: {grain: [modality_pattern, valid_from]}
    data_tests: [grain]
    columns:
      - name: modality_pattern
        description: Regular expression that the modality's key must contain.
      - name: is_assumed
        description: Whether the modality mixes regimes, as BNDES investment holds Finame, so that the row is our guess.
      - {name: source, description: '{{ doc("law_source") }}'}
      - {name: status, description: '{{ doc("law_status") }}'}
      - {name: checked_on, description: '{{ doc("law_checked_on") }}'}

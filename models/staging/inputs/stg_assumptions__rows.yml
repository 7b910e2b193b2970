models:
  - name: stg_assumptions__rows
    description: One row per assumption of the user's.
    config:
      meta: {grain: [file_name, sheet, line], nullable: [sheet]}
    data_tests: [grain]
    columns:
      - {name: sheet, description: 'Worksheet, for a spreadsheet.'}
      - {name: kind, description: '`scale`, `volatility`, `correlation` or `selic`.'}
      - {name: pd, description: 'Probability of default within a year, 0 to 1.'}
      - {name: pd_sd, description: Standard deviation of that probability.}
      - {name: lgd, description: 'Share of the exposure lost on default, 0 to 1.'}
      - {name: sector, description: 'A systematic sector, `common`, or `specific`.'}
      - {name: modality, description: 'The modality that a row of a scale is for, as typed.'}
      - {name: relative_sd, description: Standard deviation of a sector's default rate over its mean.}
      - {name: correlation, description: Correlation of two sectors' default rates.}
      - {name: scenario, description: The name of a Selic path.}
      - {name: month, description: First day of the month from which the rate holds.}

unit_tests:
  - name: a_pair_counts_once_in_either_order
    model: stg_assumptions__rows
    description: The second row repeats the first.
    given:
      - input: ref('raw_assumptions__checked')
        format: csv
        rows: |
          kind,sector_a,sector_b,correlation,line
          correlation,b,a,0.5,1
          correlation,a,b,0.5,2
    expect:
      format: csv
      rows: |
        sector_a,sector_b,line
        a,b,1

  - name: rows_that_differ_in_one_condition_both_stand
    model: stg_assumptions__rows
    description: >
      Each row differs from the first of its kind in one condition, and has another figure. None repeats another.
    given:
      - input: ref('raw_assumptions__checked')
        format: csv
        rows: |
          file_name,line,kind,rating,stage,carteira,days_late_from,modality,pd,lgd,scenario,month,selic_pct_aa,stress,pd_multiplier
          f,1,scale,A,,,,,0.01,,,,,,
          f,2,scale,A,2,,,,0.02,,,,,,
          f,3,scale,A,,C1,,,0.03,,,,,,
          f,4,scale,A,,,30,,0.04,,,,,,
          f,5,scale,A,,,,m,0.05,,,,,,
          f,6,scale,A,,,,,,0.5,,,,,
          f,7,selic,,,,,,,,up,2026-01-01,15,,
          f,8,selic,,,,,,,,up,2026-02-01,16,,
          f,9,selic,,,,,,,,down,2026-01-01,14,,
          f,10,stress,,,,,,,,,,,s,2
          f,11,stress,,,,,,,,,,,t,3
    expect:
      format: csv
      rows: |
        line,pd,selic_pct_aa,pd_multiplier
        1,0.01,,
        2,0.02,,
        3,0.03,,
        4,0.04,,
        5,0.05,,
        6,,,
        7,,15,
        8,,16,
        9,,14,
        10,,,2
        11,,,3

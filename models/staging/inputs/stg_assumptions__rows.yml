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

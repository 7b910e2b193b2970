seeds:
  - name: index_series
    description: >
      One row per SGS series that can give an index. 900001 is not BCB's: it is the code under which users supply
      Libor's six-month successor. Codes 189, 4389, 4391, 7811 and 27572 were not checked against a BCB file.
    config:
      column_types:
        index_name: varchar
        precedence: integer
        sgs_code: integer
        unit: varchar
        observation: varchar
        last_month: date
        is_target: boolean
      meta: {grain: [index_name, precedence]}
    data_tests: [grain]
    columns:
      - {name: precedence, description: The lowest that has the month is used.}
      - {name: unit, description: "Percent a year, a month, a business day, or accrued over the month's business days."}
      - {name: observation, description: Whether a daily series gives the month its first value or its mean.}
      - {name: last_month, description: 'The last month for which the series serves, or NULL.'}
      - {name: is_target, description: "Whether it is Copom's target, and not the rate that was paid."}

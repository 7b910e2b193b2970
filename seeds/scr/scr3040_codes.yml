seeds:
  - name: scr3040_codes
    description: One row per attribute and code of the 3040, as BCB's layout lists them. Model-transcribed.
    config:
      column_types: {attribute: varchar, code: integer, name_pt: varchar, is_retired: boolean, retired_from: date}
      meta: {grain: [attribute, code]}
    data_tests: [grain]
    columns:
      - {name: attribute, description: The 3040 attribute that takes the code.}
      - {name: code, description: 'The code, without leading zeros.'}
      - {name: is_retired, description: Whether BCB no longer accepts the code.}
      - {name: retired_from, description: 'First month without the code, where known.'}

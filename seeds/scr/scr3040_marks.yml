seeds:
  - name: scr3040_marks
    description: >
      One row per way that an operation earns a mark, the named conditions of scr3040_equivalence. Reading the
      assignor's kind from the length of its identifier is ours.
    config:
      column_types: {mark: varchar, field: varchar, pattern: varchar}
      meta: {grain: [mark, field, pattern]}
    data_tests: [grain]
    columns:
      - {name: mark, description: Name of the condition.}
      - {name: field, description: The list on the operation that is searched.}
      - {name: pattern, description: Regular expression that one whole item of the list must match.}

seeds:
  - name: scr3040_exits
    description: >
      One row per way in which a loan leaves a 3040. The codes are those of the layout's annexes 26 and 34, and their
      grouping into kinds is ours.
    config:
      column_types: {exit_code: integer, exit_reason: integer, exit_kind: varchar, meaning: varchar}
      meta: {grain: [exit_code, exit_reason], nullable: [exit_reason]}
    data_tests: [grain]
    columns:
      - {name: exit_reason, description: 'The `Qtd` of the exit, where it makes another kind.'}

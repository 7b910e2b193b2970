models:
  - name: int_audit__scr3040_problems
    description: One row per 3040 file and problem.
    config:
      meta: {grain: [problem, file_name, detail]}

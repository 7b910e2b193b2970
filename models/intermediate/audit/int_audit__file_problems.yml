models:
  - name: int_audit__file_problems
    description: One row per problem with a file as a whole, or with one series in it.
    config:
      meta: {grain: [source, problem, file_name, detail]}

models:
  - name: edition
    description: One row per setting of the build.
    config:
      contract: {enforced: true}
      meta: {grain: [name]}
    data_tests: [grain]
    columns:
      - name: name
        data_type: varchar
        description: '`version`, `built_at`, or the name of a var. docs/settings.md explains the vars.'
      - {name: value, data_type: varchar, description: 'Its value in this build, as text.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

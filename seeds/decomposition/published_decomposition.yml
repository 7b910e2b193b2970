seeds:
  - name: published_decomposition
    description: >
      One row per year and component of BCB's decomposition of the total ICC, from its Relatório de Economia Bancária.
      The figures come through a third party's transcription; 2015 was checked against the printed table.
    config:
      column_types: {year: integer, component: varchar, value_pp: double}
      meta: {grain: [year, component]}
    data_tests: [grain]

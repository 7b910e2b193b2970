seeds:
  - name: notice_wordings
    description: >
      One row per sentence in which a notice of the catalogue tells of one case. The macro `worded` explains its brackets.
    config:
      column_types: {code: varchar, wording: varchar, detail: varchar, detail_pt: varchar}
      meta: {grain: [code, wording]}
    data_tests: [grain]
    columns:
      - {name: wording, description: 'Which of the code''s sentences it is. Most codes have only the `usual` one.'}

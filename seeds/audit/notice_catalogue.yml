seeds:
  - name: notice_catalogue
    description: One row per notice. The severities are ours, and they decide each figure's `quality`.
    config:
      column_types:
        code: varchar
        severity: varchar
        message: varchar
        message_pt: varchar
        advice: varchar
        advice_pt: varchar
        is_resolved: boolean
      meta: {grain: [code]}
    data_tests:
      - grain
      - holds:
          name: a_notice_has_a_severity_and_both_languages
          arguments:
            condition: severity in ('note', 'warning', 'error') and message || message_pt || advice || advice_pt != ''
    columns:
      - {name: is_resolved, description: 'Whether input_problems calls it `resolved`, and not a `warning`.'}

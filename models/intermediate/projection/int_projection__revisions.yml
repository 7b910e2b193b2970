models:
  - name: int_projection__revisions
    description: One row per segment and edition that revised an earlier one.
    config:
      meta: {grain: [segment, edition_month]}
    data_tests: [grain]

unit_tests:
  - name: revisions_of_an_editions_last_months
    model: int_projection__revisions
    description: >
      February was first given in its own edition, and moved by 0.2 and then by 0.4 in all. It moved by 0.2 from April's
      too. The ICC of 2020 was long final.
    given:
      - input: ref('icc_revisions')
        format: csv
        rows: |
          segment,reference_month,edition_month,revision_pp
          t,2026-02-01,2026-02-01,
          t,2026-02-01,2026-04-01,-0.2
          t,2026-02-01,2026-06-01,-0.2
          t,2020-01-01,2026-02-01,
          t,2020-01-01,2026-04-01,5
    expect:
      format: csv
      rows: |
        edition_month,reach_pp
        2026-04-01,0.2
        2026-06-01,0.36

models:
  - name: int_accounts__short_replies
    description: One row per month, scope and report that lacks many lenders.
    config:
      meta: {grain: [reference_month, scope, report]}
    data_tests: [grain]

unit_tests:
  - name: a_reply_with_half_of_the_lenders
    model: int_accounts__short_replies
    description: >
      June's income has two of the four lenders in March's summary. Credit reports have fewer lenders anyway, and two
      files may make one report.
    given:
      - input: ref('stg_ifdata__reports')
        format: csv
        rows: |
          reference_month,scope,report,institutions
          2025-03-01,individual,summary,"[a, b, c]"
          2025-03-01,individual,summary,"[c, d]"
          2025-06-01,individual,income,"[a, b]"
          2025-06-01,individual,credit_pf,[a]
          2027-06-01,individual,income,[a]
    expect:
      format: csv
      rows: |
        reference_month,report,lenders,usual_lenders
        2025-06-01,income,2,4

  - name: a_report_is_compared_within_its_scope
    model: int_accounts__short_replies
    description: >
      The lenders' income report has one of the summary's three lenders. One conglomerate is not short beside them.
    given:
      - input: ref('stg_ifdata__reports')
        format: csv
        rows: |
          reference_month,scope,report,institutions
          2020-12-01,individual,summary,"[a, b, c]"
          2020-12-01,individual,income,[a]
          2020-12-01,financial,summary,[x]
    expect:
      format: csv
      rows: |
        scope,report,lenders,usual_lenders
        individual,income,1,3

models:
  - name: int_quotes__notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: a_quote_without_a_rate
    model: int_quotes__notices
    description: Quote b has doubts, and a rate. Quote c cannot exist.
    given:
      - input: ref('int_quotes__flags')
        format: csv
        rows: |
          quote,own_flags,fault
          a,"no_rate, tax_changes",
          b,no_lgd,
          c,"grace_too_long, no_rate",grace_too_long
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,sheet,line
          a,S,2
          b,S,3
          c,S,4
    expect:
      format: csv
      rows: |
        code,wording,sheet,line,parameters
        unpriced_quote,usual,S,2,"{quote=a, flags=no_rate}"
        unpriced_quote,grace_too_long,S,4,"{quote=c, flags=no_rate}"

  - name: each_fault_has_its_sentence
    model: int_quotes__notices
    description: The fault chooses the wording.
    given:
      - input: ref('int_quotes__flags')
        format: csv
        rows: |
          quote,own_flags,fault
          a,no_rate,due_before_grant
          b,no_rate,due_within_grace
          c,no_rate,due_too_late
          d,no_rate,uncovered_loss
          e,no_rate,uncovered_cost
          f,no_rate,negative_rate
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote
          a
          b
          c
          d
          e
          f
    expect:
      format: csv
      rows: |
        wording
        due_before_grant
        due_within_grace
        due_too_late
        uncovered_loss
        uncovered_cost
        negative_rate

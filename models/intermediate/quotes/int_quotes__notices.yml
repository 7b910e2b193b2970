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
    description: Quote b has doubts, and a rate.
    given:
      - input: ref('int_quotes__flags')
        format: csv
        rows: |
          quote,own_flags
          a,"no_rate, tax_changes"
          b,no_lgd
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,sheet,line
          a,S,2
          b,S,3
    expect:
      format: csv
      rows: |
        code,sheet,line,parameters
        unpriced_quote,S,2,"{quote=a, flags=no_rate}"

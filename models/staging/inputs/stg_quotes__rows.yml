models:
  - name: stg_quotes__rows
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: defaults_and_a_name_that_was_withheld
    model: stg_quotes__rows
    description: The second name held a CPF, and gives way to the row.
    given:
      - {input: ref('raw_quotes__files'), rows: []}
      - input: source('landed', 'quotes__rows')
        format: csv
        rows: |
          file_name,line,quote,grace_months,amortisation
          f,2,a,,
          f,3,,2,sac
    expect:
      format: csv
      rows: |
        quote,grace_months,amortisation
        a,0,price
        "f, line 3",2,sac

models:
  - name: notices
    description: One row per mart and code.
    config:
      contract: {enforced: true}
      meta: {grain: [mart, code]}
    data_tests:
      - grain
      - holds:
          name: every_code_is_in_the_catalogue
          arguments: {condition: severity is not null}
    columns:
      - {name: mart, data_type: varchar, description: 'The mart whose rows carry the code, or `input_problems`.'}
      - {name: code, data_type: varchar, description: '{{ doc("code") }}'}
      - {name: year, data_type: integer, description: 'The last year that it touches, or NULL if its rows have no date.'}
      - {name: figures, data_type: bigint, description: 'How many rows of the mart carry it.'}
      - {name: severity, data_type: varchar, description: '{{ doc("severity") }}'}
      - {name: message, data_type: varchar, description: '{{ doc("message") }}'}
      - {name: message_pt, data_type: varchar, description: '{{ doc("message_pt") }}'}
      - {name: advice, data_type: varchar, description: '{{ doc("advice") }}'}
      - {name: advice_pt, data_type: varchar, description: '{{ doc("advice_pt") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

unit_tests:
  - name: one_row_a_mart_and_code
    model: notices
    description: Each has the number of rows that it touches, and the last year.
    given:
      - input: ref('int_audit__flags')
        format: csv
        rows: |
          mart,code,year,figures
          icc,short_history,2020,3
          icc,short_history,2021,4
          tpb,short_history,2019,1
          icc,short_window,,2
      - input: ref('input_problems')
        format: csv
        rows: |
          problem,reference_month
          empty_file,
          stray_files,
          empty_file,2020-01-01
      - {input: ref('notice_catalogue')}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        mart,code,year,severity,figures
        icc,short_history,2021,warning,7
        tpb,short_history,2019,warning,1
        icc,short_window,,note,2
        input_problems,empty_file,2020,warning,2
        input_problems,stray_files,,warning,1

models:
  - name: input_problems
    description: One row per problem.
    config:
      contract: {enforced: true}
      meta:
        grain: [source, problem, file_name, line, institution, reference_month, detail]
        nullable: [file_name, line, institution, reference_month]
    data_tests: [grain]
    columns:
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: problem, data_type: varchar, description: Kind of problem.}
      - name: severity
        data_type: varchar
        description: '`resolved` where a stated rule settled it, `warning` where figures may be affected.'
      - {name: file_name, data_type: varchar, description: '{{ doc("file_name") }}'}
      - {name: line, data_type: bigint, description: 'Line in the file, or row in the sheet.'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: amount_brl, data_type: double, description: '{{ doc("amount_brl") }}'}
      - {name: detail, data_type: varchar, description: 'What happened, in words.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

unit_tests:
  - name: a_problem_that_needs_no_action_is_resolved
    model: input_problems
    description: A stray file needs moving.
    given:
      - input: ref('int_audit__file_problems')
        format: csv
        rows: |
          problem
          duplicate_file
          stray_files
      - {input: ref('int_audit__scr3040_problems'), rows: []}
      - {input: ref('int_icc__official_problems'), rows: []}
      - {input: ref('int_icc__problems'), rows: []}
      - {input: ref('int_audit__curve_problems'), rows: []}
      - {input: ref('int_tpb__problems'), rows: []}
      - {input: ref('int_accounts__problems'), rows: []}
      - {input: ref('int_costs__problems'), rows: []}
      - {input: ref('int_audit__risk_problems'), rows: []}
      - {input: ref('int_audit__scale_problems'), rows: []}
      - {input: ref('int_audit__pricing_problems'), rows: []}
      - {input: ref('int_banks__problems'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        problem,severity
        duplicate_file,resolved
        stray_files,warning

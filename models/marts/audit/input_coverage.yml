models:
  - name: input_coverage
    description: One row per mart, purpose and input.
    config:
      contract: {enforced: true}
      meta: {grain: [mart, purpose, input_name]}
    data_tests: [grain]
    columns:
      - {name: mart, data_type: varchar, description: The mart that uses the input.}
      - {name: purpose, data_type: varchar, description: What it is used for.}
      - name: input_name
        data_type: varchar
        description: 'The input: a folder, or a group of series or curves in one.'
      - {name: folder, data_type: varchar, description: Where under CUSTO_DATA the input goes.}
      - name: is_required
        data_type: boolean
        description: >
          Whether the purpose fails without it. Otherwise it matters only for some loans or refines an estimate.
      - {name: is_present, data_type: boolean, description: Whether any of it was read.}
      - {name: first_month, data_type: date, description: First month that it covers.}
      - {name: last_month, data_type: date, description: Last month that it covers.}
      - name: missing_sgs_codes
        data_type: varchar
        description: The group's SGS codes that no file has. For an index, any one code is enough.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: purpose_pt, data_type: varchar, description: '`purpose` in Portuguese.'}

unit_tests:
  - name: a_need_without_its_input
    model: input_coverage
    description: The folder is the input's first word.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('mart_inputs')
        format: csv
        rows: |
          input_name
          sgs: ICC
          b3
      - input: ref('int_audit__inputs')
        format: csv
        rows: |
          input_name,is_present
          sgs: ICC,true
    expect:
      format: csv
      rows: |
        folder,is_present
        sgs/,true
        b3/,false

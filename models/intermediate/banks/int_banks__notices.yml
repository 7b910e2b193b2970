models:
  - name: int_banks__notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: a_group_that_the_seed_lacks
    model: int_banks__notices
    description: Its balance has no benchmark.
    given:
      - {input: ref('stg_rates__windows'), rows: []}
      - input: ref('int_banks__books')
        format: csv
        rows: |
          ifdata_group,balance_brl
          new,5
          old,6
      - input: ref('ifdata_groups')
        format: csv
        rows: |
          ifdata_group
          old
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          conglomerate_basis
          financial
          prudential
    expect:
      format: csv
      rows: |
        code,amount_brl
        unknown_credit_group,5
        conglomerate_basis_changes,

  - name: the_change_of_basis_is_dated
    model: int_banks__notices
    description: It is the first prudential month.
    given:
      - {input: ref('stg_rates__windows'), rows: []}
      - {input: ref('int_banks__books'), rows: []}
      - {input: ref('ifdata_groups'), rows: []}
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,conglomerate_basis
          2024-12-01,financial
          2025-03-01,prudential
    expect:
      format: csv
      rows: |
        reference_month
        2025-03-01

  - name: rates_of_an_unknown_code
    model: int_banks__notices
    description: Two rows have code 9, and the first of them is named.
    given:
      - input: ref('stg_rates__windows')
        format: csv
        rows: |
          file_name,sheet,line,segment_code,rate_code,modality_key,credit_line
          f,S,3,1,9,,
          f,S,2,1,9,,
          f,S,4,1,8,m,pre
      - {input: ref('ifdata_groups'), rows: []}
      - {input: ref('int_banks__books'), rows: []}
      - {input: ref('int_lenders__members'), rows: []}
    expect:
      format: csv
      rows: |
        code,wording,sheet,line,parameters
        unknown_rate_code,code,S,2,"{modality=9, segment=1, rows=2}"

  - name: rates_of_an_unknown_name
    model: int_banks__notices
    description: The history names modalities, and has no codes.
    given:
      - input: ref('stg_rates__windows')
        format: csv
        rows: |
          segment_code,unknown_modality
          1,Novo
      - {input: ref('ifdata_groups'), rows: []}
      - {input: ref('int_banks__books'), rows: []}
      - {input: ref('int_lenders__members'), rows: []}
    expect:
      format: csv
      rows: |
        wording,parameters
        usual,"{modality=Novo, segment=1, rows=1}"

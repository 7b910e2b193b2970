models:
  - name: icc_change_by_modality
    description: >
      One row per month, computed method, institution and modality, where the total has an ICC in the month before too.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, method, institution, modality_key]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: modality_key, data_type: varchar, description: '{{ doc("modality_key") }}'}
      - name: rate_effect_pp
        data_type: double
        description: What the change in the modality's rate did to the total ICC, p.p.
      - name: mix_effect_pp
        data_type: double
        description: What the change in its share did, p.p. It is positive when a dear modality grows.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - {name: net_effect_pp, data_type: double, description: 'The two effects together, p.p.'}

unit_tests:
  - name: modalities_rows
    model: icc_change_by_modality
    description: Rows of segments are in the other mart.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_icc__annual_changes')
        format: csv
        rows: |
          modality_key,rate_effect_pp
          ,1
          m,2
      - {input: ref('icc_by_modality'), rows: []}
      - {input: ref('icc_change'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('int_icc__breaks'), rows: []}
    expect:
      format: csv
      rows: |
        rate_effect_pp
        2

  - name: a_part_has_the_totals_doubts
    model: icc_change_by_modality
    description: Of its own doubts it keeps only last month's impossible rate.
    given:
      - input: ref('int_icc__annual_changes')
        format: csv
        rows: |
          reference_month,method,institution,segment,modality_key
          2020-02-01,contract,a,total,m
      - input: ref('icc_change')
        format: csv
        rows: |
          reference_month,method,institution,segment,flags
          2020-02-01,contract,a,total,balance_jump
          2020-02-01,contract,a,pj,low_coverage
      - input: ref('icc_by_modality')
        format: csv
        rows: |
          reference_month,method,institution,modality_key,flags
          2020-01-01,contract,a,m,absurd_rate
          2020-02-01,contract,a,m,low_rate_coverage
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_icc__breaks'), rows: []}
    expect:
      format: csv
      rows: |
        flags
        "balance_jump, absurd_rate"

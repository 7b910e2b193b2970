models:
  - name: icc_change
    description: One row per month, computed method, institution and segment that has an ICC in the month before too.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, method, institution, segment]}
    data_tests:
      - grain
      - holds:
          name: icc_change_effects_add_up
          arguments: {condition: 'abs(rate_effect_pp + mix_effect_pp - change_pp) < 1e-9 * greatest(1, abs(change_pp))'}
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: change_pp, data_type: double, description: "This month's ICC less last month's, p.p."}
      - {name: rate_effect_pp, data_type: double, description: "The part due to modalities' portfolio rates, p.p."}
      - {name: mix_effect_pp, data_type: double, description: "The part due to modalities' shares of the balance, p.p."}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: segments_rows
    model: icc_change
    description: Rows of modalities are in the other mart.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_icc__annual_changes')
        format: csv
        rows: |
          modality_key,change_pp
          ,1
          m,2
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        change_pp
        1

  - name: a_change_has_the_doubts_of_both_months
    model: icc_change
    description: A flag that both have is said once.
    given:
      - input: ref('int_icc__annual_changes')
        format: csv
        rows: |
          reference_month,method,institution,segment
          2020-02-01,contract,a,total
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,institution,segment,flags
          2020-01-01,contract,a,total,"missing_week, balance_jump"
          2020-02-01,contract,a,total,balance_jump
          2020-03-01,contract,a,total,low_coverage
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        flags,quality
        "balance_jump, missing_week",caution

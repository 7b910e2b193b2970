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
    expect:
      format: csv
      rows: |
        change_pp
        1

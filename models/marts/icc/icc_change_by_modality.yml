models:
  - name: icc_change_by_modality
    description: |
      One row per month, method, lender and modality.

      Ours. Each modality's part in the month's change of the total ICC: through its own rate, and through its share
      of the balance. Monthly effects are scaled by the slope of x^12 between the two months, as in icc_change.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: icc_change_by_modality_key
          arguments:
            columns: [reference_month, method, institution, modality_key]
    columns:
      - name: reference_month
        data_type: date
        description: '{{ doc("reference_month") }}'
      - name: method
        data_type: varchar
        description: '{{ doc("method") }}'
      - name: institution
        data_type: varchar
        description: '{{ doc("institution") }}'
      - name: modality_key
        data_type: varchar
        description: '{{ doc("modality_key") }}'
      - name: rate_effect_pp
        data_type: double
        description: What the change in the modality's rate did to the total ICC, p.p.
      - name: mix_effect_pp
        data_type: double
        description: What the change in its share did, p.p. It is positive when a dear modality grows.
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'

unit_tests:
  - name: monthly_effects_become_annual
    model: icc_change_by_modality
    description: At a rate of zero the slope is 12.
    given:
      - input: ref('int_icc__segment_rates')
        format: csv
        rows: |
          reference_month,segment,rate_pct_am
          2020-01-01,total,0
          2020-02-01,total,0
      - input: ref('int_icc__modality_changes')
        format: csv
        rows: |
          reference_month,modality_key,rates_pct_am,mix_pct_am
          2020-02-01,m,0.1,-0.05
      - input: ref('stg_inputs__provenance')
        rows: []
    expect:
      format: csv
      rows: |
        rate_effect_pp,mix_effect_pp
        1.2,-0.6

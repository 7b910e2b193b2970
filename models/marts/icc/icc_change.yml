models:
  - name: icc_change
    description: |
      One row per month, computed method, institution and segment that has an ICC in the month before too.

      Ours. A month's change in the ICC, split into modalities' rates and their mix. Both monthly effects
      are scaled by the slope of x^12 between the two months, (a^12 - b^12) / (a - b), so they add up
      exactly.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: icc_change_key
          arguments:
            columns: [reference_month, method, institution, segment]
      - holds:
          name: icc_change_effects_add_up
          arguments:
            condition: abs(rate_effect_pp + mix_effect_pp - change_pp) < 1e-9 * greatest(1, abs(change_pp))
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
      - name: segment
        data_type: varchar
        description: '{{ doc("segment") }}'
      - name: change_pp
        data_type: double
        description: This month's ICC less last month's, p.p.
      - name: rate_effect_pp
        data_type: double
        description: The part due to modalities' portfolio rates, p.p.
      - name: mix_effect_pp
        data_type: double
        description: The part due to modalities' shares of the balance, p.p.
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'

unit_tests:
  - name: effects_share_the_annual_change
    model: icc_change
    description: From 1% to 2% a month is 14.141676 p.p. a year, a quarter of it from rates.
    given:
      - input: ref('int_icc__modality_changes')
        format: csv
        rows: |
          reference_month,rates_pct_am,mix_pct_am
          2020-02-01,0.25,0.75
      - input: ref('int_icc__segment_rates')
        format: csv
        rows: |
          reference_month,rate_pct_am
          2020-01-01,1
          2020-02-01,2
      - input: ref('stg_inputs__provenance')
        format: csv
        rows: |
          is_synthetic
          false
    expect:
      format: csv
      rows: |
        change_pp,rate_effect_pp,mix_effect_pp
        14.141676,3.535419,10.606257

models:
  - name: int_icc__official_lines
    description: One row per month, institution, modality and credit line with a rate.
    config:
      meta: {grain: [pricing_month, institution, modality_key, credit_line]}
    data_tests: [grain]

unit_tests:
  - name: an_acc_has_no_index
    model: int_icc__official_lines
    description: Both are dollar lines, of 179.6 and 360 days.
    given:
      - input: ref('int_icc__line_months')
        format: csv
        rows: |
          modality_key,credit_line,rate_pct_aa,term_days
          acc,vc,3,179.6
          imports,vc,3,360
      - input: ref('credit_lines')
        format: csv
        rows: |
          credit_line,has_rate,index_name
          vc,true,dollar
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,adds_exchange_variation
          acc,false
          imports,true
    expect:
      format: csv
      rows: |
        modality_key,index_name,term_days
        acc,,180
        imports,dollar,360

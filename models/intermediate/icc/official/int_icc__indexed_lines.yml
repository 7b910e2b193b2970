models:
  - name: int_icc__indexed_lines
    description: One row per safra, institution, modality and credit line that has concessions with a rate.
    config:
      meta: {grain: [safra_month, institution, modality_key, credit_line]}
    data_tests: [grain]
    columns:
      - name: added_pct_aa
        description: The index compounded onto the rate, % a year. Zero for a line without one; NULL when it is missing.

unit_tests:
  - name: the_index_is_compounded_on_the_rate
    model: int_icc__indexed_lines
    description: 1.10 x 1.02 = 1.122. TJLP is missing, so that line has no rate.
    given:
      - input: ref('int_icc__official_lines')
        format: csv
        rows: |
          credit_line,index_name,rate_pct_aa,fiscal_pct_aa
          pre,,10,1
          tr,tr,10,1
          tjlp,tjlp,10,1
      - input: ref('int_icc__line_funding')
        format: csv
        rows: |
          credit_line,index_name,index_pct_aa
          tr,tr,2
    expect:
      format: csv
      rows: |
        credit_line,rate_pct_aa,rate_without_iof_pct_aa
        pre,10,9
        tr,12.2,11.18
        tjlp,,

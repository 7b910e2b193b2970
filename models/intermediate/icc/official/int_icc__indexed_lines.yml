models:
  - name: int_icc__indexed_lines
    description: |
      One row per safra, institution, modality and credit line that has concessions with a rate.

      3050 rates leave out TR, TJLP, TLP, price indices and exchange variation, so the month's index goes
      on top. Nota Técnica 45, section 4.6. Floating lines already hold the swap rate.
    data_tests:
      - unique_key:
          name: int_icc__indexed_lines_key
          arguments:
            columns: [safra_month, institution, modality_key, credit_line]
    columns:
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: term_days
        description: '{{ doc("term_days") }}'
      - name: granted_brl
        description: '{{ doc("granted_brl") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: index_name
        description: '{{ doc("index_name") }}'
      - name: added_pct_aa
        description: |
          The index compounded onto the rate, % a year. Zero for a line without one; NULL when it is
          missing.
      - name: rate_pct_aa
        description: '{{ doc("rate_pct_aa") }}'
      - name: rate_without_iof_pct_aa
        description: '{{ doc("rate_without_iof_pct_aa") }}'

unit_tests:
  - name: the_index_is_compounded_on_the_rate
    model: int_icc__indexed_lines
    description: 1.10 x 1.02 = 1.122. TJLP is missing, so that line has no rate.
    given:
      - input: ref('int_icc__line_months')
        format: csv
        rows: |
          reference_month,modality_key,credit_line,rate_pct_aa,fiscal_pct_aa
          2020-01-01,m,pre,10,1
          2020-01-01,m,tr,10,1
          2020-01-01,m,tjlp,10,1
      - input: ref('credit_lines')
        format: csv
        rows: |
          credit_line,has_rate,index_name
          pre,true,
          tr,true,tr
          tjlp,true,tjlp
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key
          m
      - input: ref('int_icc__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          tr,2020-01-01,2
    expect:
      format: csv
      rows: |
        credit_line,rate_pct_aa,rate_without_iof_pct_aa
        pre,10,9
        tr,12.2,11.18
        tjlp,,

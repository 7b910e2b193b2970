models:
  - name: int_icc__indexed_lines
    description: |
      One row per safra, institution, modality and credit line that has concessions with a rate.

      3050 rates leave out TR, TJLP, TLP, price indices and exchange variation, so the expected index goes on top.
      Nota Técnica 45, section 4.6.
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
      - name: granted_brl
        description: '{{ doc("granted_brl") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: index_name
        description: '{{ doc("index_name") }}'
      - name: index_basis
        description: 'Where the index came from: `curve` (B3''s, at concession), `rate_in_force` (TJLP) or `trailing_year`
          (our fallback, the twelve months to concession). A mix shows the last of these; NULL means no index.'
      - name: added_pct_aa
        description: |
          The index compounded onto the rate, % a year. Zero for a line without one; NULL when it is
          missing.
      - name: rate_pct_aa
        description: '{{ doc("rate_pct_aa") }}'
      - name: rate_without_iof_pct_aa
        description: '{{ doc("rate_without_iof_pct_aa") }}'
      - name: funding_source
        description: '{{ doc("funding_source") }}'
      - name: funding_pct_aa
        description: '{{ doc("funding_pct_aa") }}'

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

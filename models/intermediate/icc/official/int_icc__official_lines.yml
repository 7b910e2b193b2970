models:
  - name: int_icc__official_lines
    description: |
      One row per month, institution, modality and credit line with a rate.

      The 3050 lines that have a rate, with the index that the rate leaves out and the mean term of their
      concessions. Floating lines already hold the swap rate (Nota Técnica 45, note 12), and an ACC bears no
      exchange variation.
    data_tests:
      - unique_key:
          name: int_icc__official_lines_key
          arguments:
            columns: [pricing_month, institution, modality_key, credit_line]
    columns:
      - name: pricing_month
        description: 'The month whose curves and indices price the loan: that of concession, or for revolving credit
          the current one.'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: index_name
        description: '{{ doc("index_name") }}'
      - name: term_days
        description: '{{ doc("term_days") }}'
      - name: granted_brl
        description: '{{ doc("granted_brl") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: rate_pct_aa
        description: Interest and charges on the month's concessions, % a year, without the index.
      - name: fiscal_pct_aa
        description: The fiscal charges in that rate, % a year.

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

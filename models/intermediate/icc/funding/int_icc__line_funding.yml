models:
  - name: int_icc__line_funding
    description: |
      One row per method, month, institution, modality, safra and credit line.

      What funds each credit line, fixed in the month of concession: the swap, the savings yield, TJLP,
      TLP, or Libor plus the dollar x Pré rate. Nota Técnica 45, sections 2.1 and 3.3, and BCB's glossary.
    data_tests:
      - unique_key:
          name: int_icc__line_funding_key
          arguments:
            columns: [method, reference_month, institution, modality_key, safra_month, credit_line]
    columns:
      - name: method
        description: '{{ doc("method") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: funding_source
        description: '{{ doc("funding_source") }}'
      - name: adds_exchange_variation
        description: Whether a foreign line's funding includes the dollar x Pré rate.
      - name: term_days
        description: '{{ doc("term_days") }}'
      - name: funding_pct_aa
        description: '{{ doc("funding_pct_aa") }}'

unit_tests:
  - name: each_line_has_its_own_funding
    model: int_icc__line_funding
    description: The swap, savings, Libor plus the dollar, and a TJLP that is missing.
    given:
      - input: ref('int_icc__funding_terms')
        format: csv
        rows: |
          credit_line,safra_month,term_days,funding_source,adds_exchange_variation
          pre,2020-01-01,90,swap,true
          tr,2020-01-01,90,savings,true
          vc,2020-01-01,90,foreign,true
          tjlp,2020-01-01,90,tjlp,true
      - input: ref('int_icc__swap_funding')
        format: csv
        rows: |
          safra_month,term_days,rate_pct_aa
          2020-01-01,90,12
      - input: ref('int_icc__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          savings,2020-01-01,7
          foreign_rate,2020-01-01,1
          dollar,2020-01-01,10
    expect:
      format: csv
      rows: |
        credit_line,funding_pct_aa
        pre,12
        tr,7
        vc,11
        tjlp,

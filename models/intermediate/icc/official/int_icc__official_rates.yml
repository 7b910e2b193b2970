models:
  - name: int_icc__official_rates
    description: |
      One row per safra, institution and modality.

      Lines make a modality on annual rates, weighted by balance. Nota Técnica 45, section 4.7. Lines on
      other indices have no rate and so take this mean (4.3). If a line lacks its index or funding, the
      safra lacks that figure.
    data_tests:
      - unique_key:
          name: int_icc__official_rates_key
          arguments:
            columns: [safra_month, institution, modality_key]
    columns:
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: rate_pct_aa
        description: '{{ doc("rate_pct_aa") }}'
      - name: rate_without_iof_pct_aa
        description: '{{ doc("rate_without_iof_pct_aa") }}'
      - name: funding_pct_aa
        description: '{{ doc("funding_pct_aa") }}'
      - name: index_basis
        description: 'Where the index came from: `curve` (B3''s, at concession), `rate_in_force` (TJLP) or `trailing_year`
          (our fallback, the twelve months to concession). A mix shows the last of these; NULL means no index.'
      - name: index_fallback_share
        description: The share of the rated balance whose index is the trailing year's, for want of a curve.

unit_tests:
  - name: lines_are_weighted_by_balance
    model: int_icc__official_rates
    description: |
      (10 x 300 + 30 x 100) / 400 = 15, whatever was granted. A line without its index leaves the safra
      without a rate.
    given:
      - input: ref('int_icc__indexed_lines')
        format: csv
        rows: |
          modality_key,rate_pct_aa,balance_brl,granted_brl
          whole,10,300,1
          whole,30,100,99
          lacking,10,300,1
          lacking,,100,1
          repaid,20,0,5
    expect:
      format: csv
      rows: |
        modality_key,rate_pct_aa
        whole,15
        lacking,
        repaid,20

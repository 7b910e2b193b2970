models:
  - name: int_icc__segment_rates
    description: |
      One row per month, method, institution and segment.

      A segment's rate is the mean of its modalities' monthly rates, by balance. Nota Técnica 45,
      equations 3 and 11. It is missing when an input is, since the modalities that remain would not stand
      for the segment.
    data_tests:
      - unique_key:
          name: int_icc__segment_rates_key
          arguments:
            columns: [reference_month, method, institution, segment]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: segment
        description: '{{ doc("segment") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: rate_pct_am
        description: '{{ doc("rate_pct_am") }}'
      - name: iof_pct_am
        description: '{{ doc("iof_pct_am") }}'
      - name: funding_pct_am
        description: '{{ doc("funding_pct_am") }}'
      - name: rate_coverage
        description: '{{ doc("rate_coverage") }}'
      - name: funding_coverage
        description: '{{ doc("funding_coverage") }}'
      - name: index_basis
        description: 'Where the index came from: `curve` (B3''s, at concession), `rate_in_force` (TJLP) or `trailing_year`
          (our fallback, the twelve months to concession). A mix shows the last of these; NULL means no index.'
      - name: index_fallback_share
        description: The share of the rated balance whose index is the trailing year's, for want of a curve.

unit_tests:
  - name: modalities_are_weighted_by_balance
    model: int_icc__segment_rates
    description: (1 x 300 + 5 x 100) / 400 = 2. The other segment lacks an input, so it has no rate.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          modality_key,balance_brl,rate_pct_am,rate_coverage,has_inputs
          loan,300,1,1,true
          card,100,5,0.6,true
          housing,600,,0,false
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          free,loan
          free,card
          total,card
          total,housing
    expect:
      format: csv
      rows: |
        segment,balance_brl,rate_pct_am,rate_coverage
        free,400,2,0.9
        total,700,,0.085714

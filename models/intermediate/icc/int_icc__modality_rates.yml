models:
  - name: int_icc__modality_rates
    description: |
      One row per month, method, institution and modality.

      A modality's portfolio rate is the mean of its safras' monthly rates, by weight. Nota Técnica 45,
      equations 9 and 12. Ours: weights are renormalised over the safras that have a rate, and their share
      is reported.
    data_tests:
      - unique_key:
          name: int_icc__modality_rates_key
          arguments:
            columns: [reference_month, method, institution, modality_key]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: past_due_90_brl
        description: '{{ doc("past_due_90_brl") }}'
      - name: dated_share
        description: '{{ doc("dated_share") }}'
      - name: has_inputs
        description: '{{ doc("has_inputs") }}'
      - name: rate_pct_am
        description: '{{ doc("rate_pct_am") }}'
      - name: iof_pct_am
        description: '{{ doc("iof_pct_am") }}'
      - name: funding_pct_am
        description: '{{ doc("funding_pct_am") }}'
      - name: index_basis
        description: 'Where the index came from: `curve` (B3''s, at concession), `rate_in_force` (TJLP) or `trailing_year`
          (our fallback, the twelve months to concession). A mix shows the last of these; NULL means no index.'
      - name: index_fallback_share
        description: The share of the rated balance whose index is the trailing year's, for want of a curve.
      - name: rate_coverage
        description: '{{ doc("rate_coverage") }}'
      - name: funding_coverage
        description: '{{ doc("funding_coverage") }}'

unit_tests:
  - name: safras_without_a_rate_are_left_out
    model: int_icc__modality_rates
    description: (0.6 x 1 + 0.2 x 3) / 0.8 = 1.5. Half of the balance has no safra, so coverage is 0.4.
    given:
      - input: ref('int_icc__rated_safras')
        format: csv
        rows: |
          rate_pct_am,rated_weight,funding_pct_am,funded_weight
          1,0.6,0.5,0.6
          3,0.2,,0
          ,0,,0
      - input: ref('int_icc__modality_balances')
        format: csv
        rows: |
          balance_brl,dated_share
          100,0.5
    expect:
      format: csv
      rows: |
        rate_pct_am,rate_coverage,funding_pct_am,funding_coverage
        1.5,0.4,0.5,0.75

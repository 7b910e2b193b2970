models:
  - name: int_icc__safra_rates
    description: |
      One row per safra, method, institution and modality that has a rate.

      Only once lines have made a modality does its rate become monthly. Nota Técnica 45, section 4.7.
    data_tests:
      - unique_key:
          name: int_icc__safra_rates_key
          arguments:
            columns: [safra_month, method, institution, modality_key]
    columns:
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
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

unit_tests:
  - name: annual_rates_become_monthly
    model: int_icc__safra_rates
    description: 1.02^12 = 1.26824179 and 1.01^12 = 1.12682503.
    given:
      - input: ref('int_icc__official_rates')
        format: csv
        rows: |
          rate_pct_aa,rate_without_iof_pct_aa,funding_pct_aa
          26.824179456,12.682503013,12.682503013
      - input: ref('int_icc__public_series')
        rows: []
      - input: ref('int_icc__public_iof')
        rows: []
    expect:
      format: csv
      rows: |
        rate_pct_am,iof_pct_am,funding_pct_am
        2,1,1

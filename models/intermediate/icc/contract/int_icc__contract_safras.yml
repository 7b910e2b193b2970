models:
  - name: int_icc__contract_safras
    description: |
      One row per month, institution, modality and safra.

      A safra's rate is its contracts' monthly rates weighted by what remains of each. Nota Técnica 45,
      equations 4 to 6. Aggregates and contracts without a possible date belong to no safra.
    data_tests:
      - unique_key:
          name: int_icc__contract_safras_key
          arguments:
            columns: [reference_month, institution, modality_key, safra_month]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: rate_pct_am
        description: '{{ doc("rate_pct_am") }}'
      - name: funding_pct_am
        description: '{{ doc("funding_pct_am") }}'
      - name: index_basis
        description: 'Where the index came from: `curve` (B3''s, at concession), `rate_in_force` (TJLP) or `trailing_year`
          (our fallback, the twelve months to concession). A mix shows the last of these; NULL means no index.'
      - name: fallback_weight
        description: The part of the safra's weight whose index is the trailing year's.
      - name: weight
        description: '{{ doc("weight") }}'
      - name: rated_weight
        description: '{{ doc("rated_weight") }}'
      - name: funded_weight
        description: '{{ doc("funded_weight") }}'

unit_tests:
  - name: contracts_are_weighted_by_what_remains
    model: int_icc__contract_safras
    description: January is (1 x 30 + 3 x 10) / 40 = 1.5, and 10 more of it has no rate.
    given:
      - input: ref('int_icc__contract_rates')
        format: csv
        rows: |
          institution,safra_month,balance_brl,rate_pct_am
          a,2020-01-01,30,1
          a,2020-01-01,10,3
          a,2020-01-01,10,
          a,2020-02-01,50,2
    expect:
      format: csv
      rows: |
        institution,safra_month,rate_pct_am,weight,rated_weight
        a,2020-01-01,1.5,0.5,0.4
        a,2020-02-01,2,0.5,0.5
        all,2020-01-01,1.5,0.5,0.4
        all,2020-02-01,2,0.5,0.5

models:
  - name: int_icc__rated_safras
    description: |
      One row per month, method, institution, modality and safra.

      Where the methods meet: every safra with its weight and the rate of its month of concession. Nota
      Técnica 45, equation 8. Outros takes its proxy's rate, the lender's own or else that of all lenders
      (section 4.3).
    data_tests:
      - unique_key:
          name: int_icc__rated_safras_key
          arguments:
            columns: [reference_month, method, institution, modality_key, safra_month]
      - adds_up:
          name: int_icc__rated_safras_weights_make_one
          arguments:
            parts: weight
            total: '1'
            per: [reference_month, method, institution, modality_key]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: weights_basis
        description: '{{ doc("weights_basis") }}'
      - name: weight
        description: '{{ doc("weight") }}'
      - name: rate_pct_am
        description: '{{ doc("rate_pct_am") }}'
      - name: iof_pct_am
        description: '{{ doc("iof_pct_am") }}'
      - name: funding_pct_am
        description: '{{ doc("funding_pct_am") }}'
      - name: rated_weight
        description: '{{ doc("rated_weight") }}'
      - name: funded_weight
        description: '{{ doc("funded_weight") }}'
      - name: index_basis
        description: 'Where the index came from: `curve` (B3''s, at concession), `rate_in_force` (TJLP) or `trailing_year`
          (our fallback, the twelve months to concession). A mix shows the last of these; NULL means no index.'
      - name: fallback_weight
        description: The part of the safra's weight whose index is the trailing year's.

unit_tests:
  - name: only_outros_borrows_the_rate_of_all_lenders
    model: int_icc__rated_safras
    description: |
      Lender a granted no bills that month. Its Outros takes the system's 3%, its own bills stay unrated,
      and card purchases are at zero.
    given:
      - input: ref('int_icc__safra_weights')
        format: csv
        rows: |
          method,institution,modality_key,rates_modality_key,safra_month,weight,is_interest_free
          official,a,loan,loan,2020-01-01,1,false
          official,a,bills,bills,2020-01-01,1,false
          official,a,outros,bills,2020-01-01,1,false
          official,a,card,card,2020-01-01,1,true
      - input: ref('int_icc__safra_rates')
        format: csv
        rows: |
          method,institution,modality_key,safra_month,rate_pct_am
          official,a,loan,2020-01-01,2
          official,all,loan,2020-01-01,9
          official,all,bills,2020-01-01,3
      - input: ref('int_icc__contract_safras')
        rows: []
    expect:
      format: csv
      rows: |
        modality_key,rate_pct_am,rated_weight
        loan,2,1
        bills,,0
        outros,3,1
        card,0,1

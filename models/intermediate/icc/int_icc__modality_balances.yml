models:
  - name: int_icc__modality_balances
    description: |
      One row per month, method, institution and modality.

      The balance by which each modality weighs in a segment, for the three methods that compute one.
      `has_inputs` is false where a whole input is absent: a lender's 3040, or a public series.
    data_tests:
      - unique_key:
          name: int_icc__modality_balances_key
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

unit_tests:
  - name: only_filers_get_an_official_row_of_their_own
    model: int_icc__modality_balances
    description: |
      The cooperative counts in all, but has no row. The bank has no 3040, so its instalment loans lack an
      input.
    given:
      - input: ref('int_icc__official_balances')
        format: csv
        rows: |
          reference_month,institution,modality_key,files_3050,balance_brl
          2020-01-01,bank,m,true,100
          2020-01-01,coop,m,false,20
      - input: ref('int_icc__treatments')
        format: csv
        rows: |
          method,modality_key,is_single_safra
          official,m,false
      - input: ref('int_icc__weight_months')
        format: csv
        rows: |
          reference_month,institution,weights_month
          2020-01-01,coop,2020-01-01
      - input: ref('int_icc__contract_rates')
        rows: []
      - input: ref('int_icc__public_series')
        rows: []
      - input: ref('int_icc__public_weights')
        rows: []
    expect:
      format: csv
      rows: |
        institution,balance_brl,has_inputs
        bank,100,false
        all,120,true

models:
  - name: int_icc__modality_balances
    description: One row per month, method, institution and modality.
    config:
      meta: {grain: [reference_month, method, institution, modality_key]}
    columns:
      - {name: dated_share, description: 'Share of the balance that belongs to some safra, 0 to 1.'}
      - name: has_inputs
        description: False where a whole input is absent, which leaves the modality's segments without an ICC.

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
      - {input: ref('int_icc__contract_rates'), rows: []}
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('int_icc__public_weights'), rows: []}
    expect:
      format: csv
      rows: |
        institution,balance_brl,has_inputs
        bank,100,false
        all,120,true

models:
  - name: int_icc__modality_balances
    description: One row per month, method, institution and modality.
    config:
      meta: {grain: [reference_month, method, institution, modality_key]}
    data_tests: [grain]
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

  - name: public_needs_its_proxys_rates_and_contract_its_dates
    model: int_icc__modality_balances
    description: >
      Outros has its proxy's concessions and dated share. Modality x has no rate. A quarter of the contracts have no
      date.
    given:
      - {input: ref('int_icc__official_balances'), rows: []}
      - input: ref('int_icc__treatments')
        format: csv
        rows: |
          method,modality_key,rates_modality_key,is_single_safra,is_interest_free
          public,o,p,false,false
          public,p,p,false,false
          public,x,x,false,false
          public,r,r,true,false
      - {input: ref('int_icc__weight_months'), rows: []}
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl,granted_brl,rate_pct_aa
          2020-01-01,o,5,,
          2020-01-01,p,7,2,20
          2020-01-01,x,9,2,
          2020-01-01,r,3,,99
          2012-12-01,p,7,2,20
          2020-02-01,p,0,2,20
      - input: ref('int_icc__public_weights')
        format: csv
        rows: |
          reference_month,modality_key,dated_share
          2020-01-01,p,0.8
      - input: ref('int_icc__contract_rates')
        format: csv
        rows: |
          reference_month,institution,modality_key,safra_month,balance_brl
          2020-01-01,a,p,2019-01-01,300
          2020-01-01,a,p,,100
    expect:
      format: csv
      rows: |
        method,institution,modality_key,balance_brl,dated_share,has_inputs
        public,all,o,5,0.8,true
        public,all,p,7,0.8,true
        public,all,x,9,,false
        public,all,r,3,1,true
        contract,a,p,400,0.75,true
        contract,all,p,400,0.75,true

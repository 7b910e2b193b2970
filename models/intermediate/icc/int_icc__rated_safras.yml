models:
  - name: int_icc__rated_safras
    description: One row per month, method, institution, modality and safra.
    config:
      meta: {grain: [reference_month, method, institution, modality_key, safra_month]}
    data_tests:
      - grain
      - adds_up:
          name: int_icc__rated_safras_weights_make_one
          arguments:
            parts: weight
            total: '1'
            per: [reference_month, method, institution, modality_key]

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
      - {input: ref('int_icc__contract_safras'), rows: []}
    expect:
      format: csv
      rows: |
        modality_key,rate_pct_am,rated_weight
        loan,2,1
        bills,,0
        outros,3,1
        card,0,1

  - name: each_safra_takes_its_own_months_rate
    model: int_icc__rated_safras
    description: Half of the first safra's rate rests on the fallback. An interest-free safra has no tax or funding.
    given:
      - input: ref('int_icc__safra_rates')
        format: csv
        rows: |
          method,institution,modality_key,safra_month,rate_pct_am,iof_pct_am,index_fallback_share
          official,a,m,2020-01-01,2,0.2,0.5
          official,a,m,2020-02-01,9,9,1
      - input: ref('int_icc__safra_weights')
        format: csv
        rows: |
          method,institution,modality_key,rates_modality_key,safra_month,weight,is_interest_free
          official,a,m,m,2020-01-01,0.6,false
          official,a,c,c,2020-01-01,1,true
      - input: ref('int_icc__contract_safras')
        format: csv
        rows: |
          rate_pct_am
          3
    expect:
      format: csv
      rows: |
        rate_pct_am,iof_pct_am,funding_pct_am,funded_weight,fallback_weight
        2,0.2,,0,0.3
        0,0,0,1,0
        3,0,,,

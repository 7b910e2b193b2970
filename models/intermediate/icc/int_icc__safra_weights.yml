models:
  - name: int_icc__safra_weights
    description: One row per month, method, institution, modality and safra.
    config:
      meta: {grain: [reference_month, method, institution, modality_key, safra_month]}
    data_tests: [grain]
    columns:
      - {name: rates_modality_key, description: 'The modality whose rates it takes: itself or its proxy.'}
      - {name: is_single_safra, description: Whether the whole balance is treated as the month's safra.}
      - {name: is_interest_free, description: Whether it counts at a rate of zero.}

unit_tests:
  - name: revolving_credit_is_one_safra
    model: int_icc__safra_weights
    description: The overdraft ignores its 3040 safras. Public Outros takes its proxy's.
    given:
      - input: ref('int_icc__modality_balances')
        format: csv
        rows: |
          reference_month,method,institution,modality_key
          2020-03-01,official,a,overdraft
          2020-03-01,public,all,outros
      - input: ref('int_icc__treatments')
        format: csv
        rows: |
          method,modality_key,rates_modality_key,is_single_safra
          official,overdraft,overdraft,true
          public,outros,bills,false
      - input: ref('int_icc__official_weights')
        format: csv
        rows: |
          reference_month,institution,modality_key,safra_month,weight
          2020-03-01,a,overdraft,2019-01-01,1
      - input: ref('int_icc__public_weights')
        format: csv
        rows: |
          reference_month,modality_key,safra_month,weight
          2020-03-01,bills,2020-02-01,1
    expect:
      format: csv
      rows: |
        modality_key,safra_month,weight,weights_basis
        overdraft,2020-03-01,1,revolving
        outros,2020-02-01,1,concessions

  - name: official_takes_each_lenders_own_weights
    model: int_icc__safra_weights
    description: Other months, lenders and modalities do not count, and a revolving line is one safra.
    given:
      - input: ref('int_icc__modality_balances')
        format: csv
        rows: |
          reference_month,method,institution,modality_key
          2020-01-01,official,a,m
          2020-01-01,official,a,r
      - input: ref('int_icc__treatments')
        format: csv
        rows: |
          method,modality_key,is_single_safra
          official,m,false
          official,r,true
      - input: ref('int_icc__official_weights')
        format: csv
        rows: |
          reference_month,institution,modality_key,weight,weights_basis
          2020-01-01,a,m,0.4,own_month
          2020-02-01,a,m,0.1,
          2020-01-01,b,m,0.2,
          2020-01-01,a,r,0.3,
      - {input: ref('int_icc__public_weights'), rows: []}
    expect:
      format: csv
      rows: |
        modality_key,weight,weights_basis
        m,0.4,own_month
        r,1,revolving

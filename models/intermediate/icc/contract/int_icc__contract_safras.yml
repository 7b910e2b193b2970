models:
  - name: int_icc__contract_safras
    description: One row per month, institution, modality and safra.
    config:
      meta: {grain: [reference_month, institution, modality_key, safra_month]}
    data_tests: [grain]
    columns:
      - {name: fallback_weight, description: The part of the safra's weight whose index is the trailing year's.}
      - {name: funded_weight, description: The part of `weight` that has a rate and a funding cost.}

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

  - name: shares_of_the_modality_by_what_is_known
    model: int_icc__contract_safras
    description: Of R$400 with a date, 300 have a rate and rest on the fallback, and 300 have funding.
    given:
      - input: ref('int_icc__contract_rates')
        format: csv
        rows: |
          institution,safra_month,balance_brl,rate_pct_am,funding_pct_am,index_basis
          a,2020-01-01,300,2,1,trailing_year
          a,2020-01-01,100,,,
          a,,50,2,1,
    expect:
      format: csv
      rows: |
        institution,weight,rated_weight,funded_weight,fallback_weight
        a,1,0.75,0.75,0.75
        all,1,0.75,0.75,0.75

  - name: a_safra_is_weighed_again_each_month
    model: int_icc__contract_safras
    description: January's safra is all of January's balance, and a quarter of February's.
    given:
      - input: ref('int_icc__contract_rates')
        format: csv
        rows: |
          reference_month,institution,modality_key,safra_month,balance_brl
          2020-01-01,a,m,2020-01-01,10
          2020-02-01,a,m,2020-01-01,5
          2020-02-01,a,m,2020-02-01,15
    expect:
      format: csv
      rows: |
        reference_month,institution,safra_month,weight
        2020-01-01,a,2020-01-01,1
        2020-02-01,a,2020-01-01,0.25
        2020-02-01,a,2020-02-01,0.75
        2020-01-01,all,2020-01-01,1
        2020-02-01,all,2020-01-01,0.25
        2020-02-01,all,2020-02-01,0.75

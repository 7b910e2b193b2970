models:
  - name: int_icc__contract_safras
    description: One row per month, institution, modality and safra.
    config:
      meta: {grain: [reference_month, institution, modality_key, safra_month]}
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

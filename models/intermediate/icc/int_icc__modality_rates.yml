models:
  - name: int_icc__modality_rates
    description: One row per month, method, institution and modality.
    config:
      meta: {grain: [reference_month, method, institution, modality_key]}
    data_tests: [grain]
    columns:
      - name: iof_pct_am
        description: >
          The part of the monthly rate that is IOF, p.p. It is zero in `contract`, whose rates have none.

unit_tests:
  - name: safras_without_a_rate_are_left_out
    model: int_icc__modality_rates
    description: (0.6 x 1 + 0.2 x 3) / 0.8 = 1.5. Half of the balance has no safra, so coverage is 0.4.
    given:
      - input: ref('int_icc__rated_safras')
        format: csv
        rows: |
          rate_pct_am,rated_weight,funding_pct_am,funded_weight
          1,0.6,0.5,0.6
          3,0.2,,0
          ,0,,0
      - input: ref('int_icc__modality_balances')
        format: csv
        rows: |
          balance_brl,dated_share
          100,0.5
    expect:
      format: csv
      rows: |
        rate_pct_am,rate_coverage,funding_pct_am,funding_coverage
        1.5,0.4,0.5,0.75

  - name: the_fallback_is_a_share_of_the_rated_balance
    model: int_icc__modality_rates
    description: 0.2 / 0.8. A modality without safras has no coverage.
    given:
      - input: ref('int_icc__rated_safras')
        format: csv
        rows: |
          modality_key,rated_weight,funded_weight,fallback_weight
          m,0.8,0.4,0.2
      - input: ref('int_icc__modality_balances')
        format: csv
        rows: |
          modality_key,dated_share
          m,1
          n,1
    expect:
      format: csv
      rows: |
        modality_key,index_fallback_share,rate_coverage,funding_coverage
        m,0.25,0.8,0.5
        n,,0,0

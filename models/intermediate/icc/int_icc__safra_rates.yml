models:
  - name: int_icc__safra_rates
    description: One row per safra, method, institution and modality that has a rate.
    config:
      meta: {grain: [safra_month, method, institution, modality_key]}

unit_tests:
  - name: annual_rates_become_monthly
    model: int_icc__safra_rates
    description: 1.02^12 = 1.26824179 and 1.01^12 = 1.12682503.
    given:
      - input: ref('int_icc__official_rates')
        format: csv
        rows: |
          rate_pct_aa,rate_without_iof_pct_aa,funding_pct_aa
          26.824179456,12.682503013,12.682503013
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('int_icc__public_iof'), rows: []}
    expect:
      format: csv
      rows: |
        rate_pct_am,iof_pct_am,funding_pct_am
        2,1,1

models:
  - name: int_icc__safra_rates
    description: One row per safra, method, institution and modality that has a rate.
    config:
      meta: {grain: [safra_month, method, institution, modality_key]}
    data_tests: [grain]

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

  - name: public_iof_is_a_difference_of_monthly_rates
    model: int_icc__safra_rates
    description: m(30) - m(30 - 4), with m the monthly rate. An impossible rate has no safra.
    given:
      - {input: ref('int_icc__official_rates'), rows: []}
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,rate_pct_aa
          2020-01-01,m,30
          2020-02-01,m,99999
      - input: ref('int_icc__public_iof')
        format: csv
        rows: |
          reference_month,modality_key,iof_pct_aa
          2020-01-01,m,4
    expect:
      format: csv
      rows: |
        iof_pct_am
        0.265848

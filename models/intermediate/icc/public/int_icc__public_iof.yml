models:
  - name: int_icc__public_iof
    description: One row per modality and month of concession.
    config:
      meta: {grain: [reference_month, modality_key]}
    data_tests: [grain]
    columns:
      - {name: taxed_days, description: Mean days for which the daily rate is due.}

unit_tests:
  - name: iof_is_spread_over_the_term
    model: int_icc__public_iof
    description: 'A life of 6.5 is a term of 12 months and 195 taxed days: 0.5 + 1.95. A life of 12.5 is 720 days,
      and 365 - 365 x 335 / 1440 of them taxed.'
    given:
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key
          2018-01-01,m
          2018-02-01,m
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment,is_revolving,is_iof_exempt
          m,free_pf,false,false
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,iof_class
          m,instalment
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,iof_max_days,iof_flat_pct,iof_pf_pct_ad
          2018-01-01,365,0.5,0.01
          2018-02-01,365,21,0
      - input: ref('int_icc__public_safras')
        format: csv
        rows: |
          reference_month,modality_key,life_months
          2018-01-01,m,6.5
          2018-02-01,m,12.5
    expect:
      format: csv
      rows: |
        taxed_days,iof_pct_aa
        195,2.45
        280.086806,10

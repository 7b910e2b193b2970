models:
  - name: int_icc__segment_rates
    description: One row per month, method, institution and segment.
    config:
      meta: {grain: [reference_month, method, institution, segment]}
    data_tests: [grain]

unit_tests:
  - name: modalities_are_weighted_by_balance
    model: int_icc__segment_rates
    description: (1 x 300 + 5 x 100) / 400 = 2. The other segment lacks an input, so it has no rate.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          modality_key,balance_brl,rate_pct_am,rate_coverage,has_inputs
          loan,300,1,1,true
          card,100,5,0.6,true
          housing,600,,0,false
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          free,loan
          free,card
          total,card
          total,housing
    expect:
      format: csv
      rows: |
        segment,balance_brl,rate_pct_am,rate_coverage
        free,400,2,0.9
        total,700,,0.085714

  - name: funding_coverage_is_a_share_of_the_rated_balance
    model: int_icc__segment_rates
    description: Of the 40 that have a rate, 10 have a funding cost. The 60 without a rate do not count.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          modality_key,balance_brl,rate_pct_am,funding_coverage
          m,10,2,1
          n,30,2,0
          o,60,,0
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          total,m
          total,n
          total,o
    expect:
      format: csv
      rows: |
        funding_coverage
        0.25

models:
  - name: int_icc__repricing
    description: One row per month and segment with a `public` ICC.
    config:
      meta: {grain: [reference_month, segment]}
    data_tests: [grain]

unit_tests:
  - name: every_safra_at_the_months_rate
    model: int_icc__repricing
    description: Half of the balance would go from 1% to 2% a month. The other half has no new rate.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,modality_key,balance_brl,rate_pct_am,has_inputs
          2020-01-01,public,a,5,1,true
          2020-01-01,public,b,5,3,true
          2020-01-01,contract,a,5,9,true
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          t,a
          t,b
      - input: ref('int_icc__treatments')
        format: csv
        rows: |
          method,modality_key,rates_modality_key
          public,a,p
          public,b,b
          contract,a,a
      - input: ref('int_icc__safra_rates')
        format: csv
        rows: |
          method,safra_month,modality_key,rate_pct_am
          public,2020-01-01,p,2
          public,2019-12-01,p,7
    expect:
      format: csv
      rows: |
        repricing_pp
        7.664703

  - name: a_segment_that_lacks_an_input_has_no_figure
    model: int_icc__repricing
    description: Segment u has a modality without its series.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          method,modality_key,has_inputs
          public,a,true
          public,b,false
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          t,a
          u,a
          u,b
      - input: ref('int_icc__treatments')
        format: csv
        rows: |
          method,modality_key
          public,a
          public,b
      - {input: ref('int_icc__safra_rates'), rows: []}
    expect:
      format: csv
      rows: |
        segment
        t

  - name: only_publics_rates_reprice
    model: int_icc__repricing
    description: >
      The book pays 1% a month and `public`'s new loans 2%: 26.82 - 12.68. The 3050's rate is not read.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,modality_key,balance_brl,rate_pct_am,has_inputs
          2020-01-01,public,m,1,1,true
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          total,m
      - input: ref('int_icc__treatments')
        format: csv
        rows: |
          method,modality_key,rates_modality_key
          public,m,m
      - input: ref('int_icc__safra_rates')
        format: csv
        rows: |
          method,safra_month,modality_key,rate_pct_am
          public,2020-01-01,m,2
          official,2020-01-01,m,9
    expect:
      format: csv
      rows: |
        repricing_pp
        14.141676

models:
  - name: int_quotes__standardised
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: the_weight_times_the_ratio
    model: int_quotes__standardised
    description: Retail weighs 75% up to R$5 million, and a home 30%. Quote d has its own weight and ratio.
    given:
      - input: ref('risk_weights')
      - input: ref('int_quotes__terms')
        format: csv
        rows: |
          quote,modality_key,amount,risk_weight_pct,capital_ratio_pct
          a,,5000000,,10.5
          b,,5000001,,10.5
          c,earmarked_pf.finImob,100,,10
          d,,100,45,12
    expect:
      format: csv
      rows: |
        quote,risk_weight_pct,capital_share
        a,75,0.07875
        b,100,0.105
        c,30,0.03
        d,45,0.054

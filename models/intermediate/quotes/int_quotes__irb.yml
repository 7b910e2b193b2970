models:
  - name: int_quotes__irb
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: a_card_takes_basels_correlation_of_four_percent
    model: int_quotes__irb
    description: >
      N((G(0.02) + 0.2 x G(0.999)) / sqrt(0.96)) is 0.071418. Less the pd, and at an lgd of a half, that is 0.025709.
    given:
      - input: ref('int_quotes__terms')
        format: csv
        rows: |
          quote,modality_key,person,amount,pd,lgd
          a,free_pf.carCrd,pf,100,0.02,0.5
          b,free_pf.carCrd,pf,100,0.02,0.25
      - input: ref('irb_classes')
    expect:
      format: csv
      rows: |
        quote,capital_share
        a,0.025709
        b,0.012855

models:
  - name: int_risk__scale
    description: |
      One row per rating or stage.

      The rating scale in use. An observed one pools all cohorts, takes its volatility from their spread,
      and leaves the seed's figures for ratings that were not observed or that mean default.
    data_tests:
      - unique_key:
          name: int_risk__scale_key
          arguments:
            columns: [rating]
    columns:
      - name: rating
        description: '{{ doc("rating") }}'
      - name: pd
        description: '{{ doc("pd") }}'
      - name: pd_sd
        description: '{{ doc("pd_sd") }}'
      - name: lgd
        description: '{{ doc("lgd") }}'

unit_tests:
  - name: observed_rates_replace_the_seeds
    model: int_risk__scale
    description: A has 6 defaults in 200, from cohorts of 2% and 4%. B was not observed.
    overrides:
      vars: {creditrisk_scale: observed}
    given:
      - input: ref('observed_default_rates')
        format: csv
        rows: |
          institution,rating,borrowers,defaulted,default_rate
          all,A,100,2,0.02
          all,A,100,4,0.04
      - input: ref('rating_scale')
        format: csv
        rows: |
          rating,pd,pd_sd,lgd
          A,0.005,0,1
          B,0.01,0,1
    expect:
      format: csv
      rows: |
        rating,pd,pd_sd
        A,0.03,0.014142
        B,0.01,0

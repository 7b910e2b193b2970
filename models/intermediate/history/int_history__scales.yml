models:
  - name: int_history__scales
    description: One row per rating and year before which it is estimated. That year is empty for the whole history.
    config:
      meta: {grain: [before_year, rating], nullable: [before_year]}
    data_tests: [grain]

unit_tests:
  - name: few_defaults_take_a_prudent_figure
    model: int_history__scales
    description: >
      A has 50 defaults, and recovered 400 of 1,000. Before 2021 it had none, so its pd was the top of the interval.
    given:
      - input: ref('int_history__intervals')
        format: csv
        rows: |
          before_year,rating,defaults,resolved,resolved_brl,recovered_brl,observed_pd,observed_sd,pd_high
          ,A,50,50,1000,400,0.1,0.2,0.56
          2021,A,0,0,0,0,0,,0.037
    expect:
      format: csv
      rows: |
        before_year,pd,pd_sd,lgd,flags
        ,0.1,0.2,0.6,
        2021,0.037,,,"few_defaults, few_years"

  - name: a_steady_rating_borrows_a_volatility
    model: int_history__scales
    description: >
      B shows no more than binomial noise, so it takes A's volatility of twice the pd, and the lgd of both: 625 of
      1,250. Before 2024 there was no other rating to borrow from.
    given:
      - input: ref('int_history__intervals')
        format: csv
        rows: |
          before_year,rating,defaults,resolved,resolved_brl,recovered_brl,observed_pd,observed_sd
          ,A,50,50,1000,400,0.1,0.2
          ,B,10,1,250,225,0.02,0
          2024,B,10,1,100,90,0.02,0
    expect:
      format: csv
      rows: |
        before_year,rating,pd_sd,lgd,flags
        ,A,0.2,0.6,
        ,B,0.04,0.5,"borrowed_volatility, pooled_lgd"
        2024,B,0.02,0.1,"borrowed_volatility, pooled_lgd"

  - name: enough_defaults_keep_the_observed_pd
    model: int_history__scales
    description: Two defaults are few at the default of ten, and enough here.
    overrides: {vars: {history_min_defaults: 2}}
    given:
      - input: ref('int_history__intervals')
        format: csv
        rows: |
          rating,defaults,observed_pd,pd_high
          A,2,0.02,0.07
    expect:
      format: csv
      rows: |
        pd,flags
        0.02,few_years

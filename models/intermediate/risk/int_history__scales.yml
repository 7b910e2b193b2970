models:
  - name: int_history__scales
    description: One row per rating and year before which it is estimated. That year is empty for the whole history.
    config:
      meta: {grain: [before_year, rating], nullable: [before_year]}
    data_tests: [grain]

unit_tests:
  - name: a_mean_its_interval_and_a_prudent_figure
    model: int_history__scales
    description: >
      A's years are 0, 0, 0, 0 and 50%: a mean of 10% with a variance of 0.01, and t is 2.77. With no default in 100
      loans, the pd is Wilson's top, 3.84 / 103.84, and so on for 200, 300 and 400.
    given:
      - input: ref('stg_histories__counts')
        format: csv
        rows: |
          year,rating,obligors,defaults,resolved,resolved_brl,recovered_brl
          2020,A,100,0,0,0,0
          2021,A,100,0,0,0,0
          2022,A,100,0,0,0,0
          2023,A,100,0,0,0,0
          2024,A,100,50,50,1000,400
    expect:
      format: csv
      rows: |
        before_year,pd,pd_low,pd_high,pd_sd,lgd,flags
        ,0.1,0.009669,0.558403,0.198733,0.6,
        2021,0.036993,0,0.036993,,,"few_defaults, few_years"
        2022,0.018845,0,0.018845,,,"few_defaults, few_years"
        2023,0.012643,0,0.012643,,,"few_defaults, few_years"
        2024,0.009512,0,0.009512,,,"few_defaults, few_years"

  - name: a_steady_rating_borrows_a_volatility
    model: int_history__scales
    description: >
      B shows less than binomial noise, so it takes A's volatility in proportion, and the lgd of both: 625 of 1,250.
    given:
      - input: ref('stg_histories__counts')
        format: csv
        rows: |
          year,rating,obligors,defaults,resolved,resolved_brl,recovered_brl
          2020,A,100,0,0,0,0
          2020,B,100,2,0,0,0
          2021,A,100,0,0,0,0
          2021,B,100,2,0,0,0
          2022,A,100,0,0,0,0
          2022,B,100,2,0,0,0
          2023,A,100,0,0,0,0
          2023,B,100,2,0,0,0
          2024,A,100,50,50,1000,400
          2024,B,100,2,1,250,225
    expect:
      format: csv
      rows: |
        before_year,rating,pd_sd,lgd
        ,A,0.198733,0.6
        ,B,0.039747,0.5
        2021,A,,
        2021,B,,
        2022,A,,
        2022,B,,
        2023,A,,
        2023,B,,
        2024,A,,
        2024,B,,

  - name: enough_defaults_keep_the_observed_pd
    model: int_history__scales
    description: Two defaults are few at the default of ten, and enough here.
    overrides: {vars: {history_min_defaults: 2}}
    given:
      - input: ref('stg_histories__counts')
        format: csv
        rows: |
          year,rating,obligors,defaults
          2020,A,100,2
    expect:
      format: csv
      rows: |
        pd,flags
        0.02,few_years

models:
  - name: int_history__ratings
    description: One row per rating and year before which it is observed. That year is empty for the whole history.
    config:
      meta: {grain: [before_year, rating], nullable: [before_year]}
    data_tests: [grain]

unit_tests:
  - name: a_mean_of_years_and_its_variance
    model: int_history__ratings
    description: >
      A's years are 0, 0, 0, 0 and 50%: a mean of 10% with a variance of 0.01, and a deviation of sqrt(50 x 49 / 9,900 /
      5 - 0.01) net of noise. B's one year has two sectors.
    given:
      - input: ref('stg_histories__counts')
        format: csv
        rows: |
          year,rating,sector,obligors,defaults
          2020,A,,100,0
          2021,A,,100,0
          2022,A,,100,0
          2023,A,,100,0
          2024,A,,100,50
          2024,B,s,10,1
          2024,B,t,40,0
    expect:
      format: csv
      rows: |
        before_year,rating,years,defaults,observed_pd,observed_sd,mean_variance,loans
        ,A,5,50,0.1,0.198733,0.01,500
        ,B,1,1,0.02,,,50
        2021,A,1,0,0,,,100
        2022,A,2,0,0,,0,200
        2023,A,3,0,0,,0,300
        2024,A,4,0,0,,0,400

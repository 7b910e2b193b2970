models:
  - name: int_history__sectors
    description: One row per pair of sectors, and per sector with itself.
    config:
      meta: {grain: [sector_a, sector_b]}
    data_tests: [grain]

unit_tests:
  - name: correlation_is_net_of_noise
    model: int_history__sectors
    description: >
      Ratios of 0.5 and 1.5 on 100 expected defaults have a variance of 0.3, less a noise of 0.01. They agree in four
      years of six, a covariance of 0.1. Sector c has four years.
    overrides: {vars: {creditrisk_scale: history}}
    given:
      - input: ref('int_history__scales')
        format: csv
        rows: |
          before_year,rating,observed_pd
          ,A,0.1
          2020,A,0.5
      - input: ref('stg_histories__counts')
        format: csv
        rows: |
          year,rating,sector,obligors,defaults
          2020,A,a,1000,50
          2020,A,b,1000,50
          2020,A,c,1000,50
          2021,A,a,1000,150
          2021,A,b,1000,150
          2021,A,c,1000,150
          2022,A,a,1000,50
          2022,A,b,1000,150
          2022,A,c,1000,50
          2023,A,a,1000,150
          2023,A,b,1000,50
          2023,A,c,1000,150
          2024,A,a,1000,50
          2024,A,b,1000,50
          2025,A,a,1000,150
          2025,A,b,1000,150
    expect:
      format: csv
      rows: |
        sector_a,sector_b,correlation,relative_sd,is_chosen
        a,a,1,0.538516,true
        b,b,1,0.538516,true
        a,b,0.344828,,true
  - name: each_rating_brings_its_own_expected_defaults
    model: int_history__sectors
    description: 1,000 at 10% and 500 at 20% both expect 100, so the variance is 0.3 - 0.01 again.
    given:
      - input: ref('int_history__scales')
        format: csv
        rows: |
          rating,observed_pd
          A,0.1
          B,0.2
      - input: ref('stg_histories__counts')
        format: csv
        rows: |
          year,rating,sector,obligors,defaults
          2020,B,a,500,150
          2021,A,a,1000,50
          2022,B,a,500,150
          2023,A,a,1000,50
          2024,B,a,500,150
          2025,A,a,1000,50
    expect:
      format: csv
      rows: |
        relative_sd
        0.538516

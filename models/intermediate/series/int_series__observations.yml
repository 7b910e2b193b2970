models:
  - name: int_series__observations
    description: One row per SGS series and date.
    config:
      meta: {grain: [sgs_code, observed_on]}
    data_tests: [grain]
    columns:
      - {name: resolution, description: The last digit that the winning file gives.}
      - {name: reaches, description: The last date of the series in the winning file.}

unit_tests:
  - name: the_latest_file_wins_then_the_more_precise
    model: int_series__observations
    description: Series 1 is revised by a later, coarser file. Series 2 comes twice in one edition.
    given:
      - input: ref('stg_sgs__observations')
        format: csv
        rows: |
          sgs_code,observed_on,value,resolution,reaches
          1,2020-08-01,17.93,0.01,2020-08-01
          1,2020-08-01,17.7,0.1,2026-02-01
          2,2020-08-01,522000,100,2026-02-01
          2,2020-08-01,521988,1,2026-02-01
    expect:
      format: csv
      rows: |
        sgs_code,value
        1,17.7
        2,521988

  - name: the_later_edition_wins_a_series_that_has_ended
    model: int_series__observations
    description: Both files end the series in 2024, and the earlier edition's name sorts first.
    given:
      - input: ref('stg_sgs__observations')
        format: csv
        rows: |
          sgs_code,observed_on,value,resolution,reaches,edition_month,file_name
          1,2024-12-01,8,0.1,2024-12-01,2026-04-01,a
          1,2024-12-01,9,0.1,2024-12-01,2026-06-01,b
    expect:
      format: csv
      rows: |
        value
        9

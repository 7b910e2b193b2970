models:
  - name: stg_sgs__observations
    description: One row per value in an SGS file.
    config:
      meta: {grain: [document_id, sheet, sgs_code, observed_on], nullable: [sheet]}
    data_tests: [grain]
    columns:
      - {name: value, description: The series' value; money in R$ million.}
      - {name: resolution, description: 'The last digit that the file gives for this series, in the unit of `value`.'}
      - {name: reaches, description: The last date that the file has for this series.}

unit_tests:
  - name: billions_become_millions
    model: stg_sgs__observations
    description: 1,759.7 billion is 1,759,700 million, known to 100 million.
    given:
      - {input: ref('raw_sgs__files'), rows: []}
      - input: source('landed', 'sgs__observations')
        format: csv
        rows: |
          sgs_code,value,unit,decimals
          20539,1759.7,brl_billion,1
          25351,17.93,,2
    expect:
      format: csv
      rows: |
        sgs_code,value,resolution
        20539,1759700,100
        25351,17.93,0.01

  - name: thousands_become_millions
    model: stg_sgs__observations
    description: 2,500 thousand is 2.5 million.
    given:
      - {input: ref('raw_sgs__files'), rows: []}
      - input: source('landed', 'sgs__observations')
        format: csv
        rows: |
          value,unit,decimals
          2500,brl_thousand,0
    expect:
      format: csv
      rows: |
        value,resolution
        2.5,0.001

  - name: each_series_of_a_file_reaches_its_own_last_date
    model: stg_sgs__observations
    description: Series 2 ends a month before series 1 in the same file.
    given:
      - input: source('landed', 'sgs__observations')
        format: csv
        rows: |
          document_id,sgs_code,observed_on
          d,1,2020-02-01
          d,2,2020-01-01
      - {input: ref('raw_sgs__files'), rows: []}
    expect:
      format: csv
      rows: |
        sgs_code,reaches
        1,2020-02-01
        2,2020-01-01

models:
  - name: stg_sgs__observations
    description: |
      One row per value in an SGS file.

      Money goes to R$ million, SGS's own unit for credit, since the press workbook prints some codes in
      billions.
    data_tests:
      - unique_key:
          name: stg_sgs__observations_key
          arguments:
            columns: [document_id, sheet, sgs_code, observed_on]
            nullable: [sheet]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: sheet
        description: '{{ doc("sheet") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: sgs_code
        description: '{{ doc("sgs_code") }}'
      - name: observed_on
        description: '{{ doc("observed_on") }}'
      - name: value
        description: '{{ doc("value") }}'
      - name: resolution
        description: The last digit that the file gives for this series, in the unit of `value`.
      - name: reaches
        description: The last date that the file has for this series.

unit_tests:
  - name: billions_become_millions
    model: stg_sgs__observations
    description: 1,759.7 billion is 1,759,700 million, known to 100 million.
    given:
      - input: ref('raw_sgs__observations')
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

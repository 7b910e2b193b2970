models:
  - name: stg_portfolios__loans
    description: |
      One row per row of a tape and sector.

      A tape without a portfolio column is named after its file, and without an obligor column each row is an
      obligor. A row is repeated for each sector that it has a weight in. What no sector takes is specific risk, as
      is a sector of that name. A tape without sector columns is one common sector.
    data_tests:
      - unique_key:
          name: stg_portfolios__loans_key
          arguments:
            columns: [document_id, sheet, line, sector]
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
      - name: exposure_brl
        description: '{{ doc("exposure_brl") }}'
      - name: pd
        description: '{{ doc("pd") }}'
      - name: pd_sd
        description: '{{ doc("pd_sd") }}'
      - name: lgd
        description: '{{ doc("lgd") }}'
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: obligor
        description: '{{ doc("obligor") }}'
      - name: rating
        description: '{{ doc("rating") }}'
      - name: sector
        description: '{{ doc("sector") }}'
      - name: sector_weight
        description: '{{ doc("sector_weight") }}'

unit_tests:
  - name: the_rest_of_the_weight_is_specific
    model: stg_portfolios__loans
    description: Line 2 has 30% in steel and says that 50% is specific; the other 20% is too. Line 3's tape has no
      sectors.
    given:
      - input: ref('raw_portfolios__loans')
        format: csv
        rows: |
          document_id,line,has_sectors
          a,2,true
          b,3,false
      - input: ref('raw_portfolios__weights')
        format: csv
        rows: |
          document_id,line,sector,sector_weight
          a,2,steel,0.3
          a,2,specific,0.5
    expect:
      format: csv
      rows: |
        line,sector,sector_weight
        2,steel,0.3
        2,specific,0.7
        3,common,1

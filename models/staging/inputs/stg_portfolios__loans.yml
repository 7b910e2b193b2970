models:
  - name: stg_portfolios__loans
    description: One row per row of a tape and sector.
    config:
      meta: {grain: [document_id, sheet, line, sector], nullable: [sheet]}
    data_tests:
      - grain: {config: {enabled: true}}

unit_tests:
  - name: the_rest_of_the_weight_is_specific
    model: stg_portfolios__loans
    description: Line 2 has 30% in steel and says that 50% is specific; the other 20% is too. Line 3's tape has no
      sectors.
    given:
      - {input: ref('raw_portfolios__files'), rows: []}
      - input: source('landed', 'portfolios__loans')
        format: csv
        rows: |
          document_id,line,has_sectors
          a,2,true
          b,3,false
      - input: source('landed', 'portfolios__weights')
        format: csv
        rows: |
          document_id,line,sector,sector_weight
          a,2,steel,0.3
          a,2,specific,0.5
      - {input: ref('stg_portfolios__repeats'), rows: []}
    expect:
      format: csv
      rows: |
        line,sector,sector_weight
        2,steel,0.3
        2,specific,0.7
        3,common,1

  - name: a_named_sector_stays
    model: stg_portfolios__loans
    description: An empty sector is specific, in either language.
    given:
      - {input: ref('raw_portfolios__files'), rows: []}
      - input: source('landed', 'portfolios__loans')
        format: csv
        rows: |
          line,has_sectors,sector
          2,true,steel
          3,true,especifico
          4,true,
      - input: source('landed', 'portfolios__weights')
        rows: []
      - {input: ref('stg_portfolios__repeats'), rows: []}
    expect:
      format: csv
      rows: |
        line,sector
        2,steel
        3,specific
        4,specific

  - name: a_weight_belongs_to_its_own_file_sheet_and_line
    model: stg_portfolios__loans
    description: Four loans share a line, a sheet or a file, and each is wholly in a sector of its own.
    given:
      - input: source('landed', 'portfolios__loans')
        format: csv
        rows: |
          document_id,file_name,sheet,line,portfolio,obligor,has_sectors
          d,f,s,2,p,a,true
          d,f,s,3,p,b,true
          d,f,t,2,p,c,true
          e,g,s,2,p,d,true
      - input: source('landed', 'portfolios__weights')
        format: csv
        rows: |
          document_id,sheet,line,sector,sector_weight
          d,s,2,farm,1
          d,s,3,trade,1
          d,t,2,steel,1
          e,s,2,oil,1
      - {input: ref('raw_portfolios__files'), rows: []}
      - {input: ref('stg_portfolios__repeats'), rows: []}
    expect:
      format: csv
      rows: |
        obligor,sector,sector_weight
        a,farm,1
        b,trade,1
        c,steel,1
        d,oil,1

  - name: a_repeated_loan_counts_once
    model: stg_portfolios__loans
    description: File b repeats Ana's first contract in p, and nothing else.
    given:
      - input: source('landed', 'portfolios__loans')
        format: csv
        rows: |
          document_id,line,portfolio,obligor,contract,has_sectors
          a,2,p,ana,1,false
          b,3,p,ana,1,false
          b,4,p,ana,2,false
          b,5,p,bia,1,false
          b,6,q,ana,1,false
      - input: ref('stg_portfolios__repeats')
        format: csv
        rows: |
          document_id,portfolio,obligor,contract
          b,p,ana,1
      - {input: ref('raw_portfolios__files'), rows: []}
      - input: source('landed', 'portfolios__weights')
        rows: []
    expect:
      format: csv
      rows: |
        line
        2
        4
        5
        6

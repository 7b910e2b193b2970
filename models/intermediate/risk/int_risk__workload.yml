models:
  - name: int_risk__workload
    description: One row for the tapes' portfolios and one for the user's stresses, with the distributions they ask for.
    config:
      meta: {grain: [kind]}
    data_tests: [grain]

unit_tests:
  - name: two_stresses_of_two_portfolios_and_a_lender_are_six
    model: int_risk__workload
    given:
      - input: ref('stg_portfolios__loans')
        format: csv
        rows: |
          portfolio,file_name,line
          cars,a.csv,2
          cars,a.csv,3
          homes,a.csv,4
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          stress,file_name,line
          mild,s.csv,2
          mild,s.csv,3
          harsh,s.csv,4
          ,scale.csv,2
      - {input: ref('stg_scr3040__filings'), rows: [{institution: '1'}, {institution: '1'}]}
    expect:
      format: csv
      rows: |
        kind,distributions,most
        portfolio,2,5000
        stress,6,20000

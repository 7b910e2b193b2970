models:
  - name: int_audit__inputs
    description: One row per input.
    config:
      meta: {grain: [input_name]}
    data_tests: [grain]

unit_tests:
  - name: the_months_and_missing_codes_of_each_input
    model: int_audit__inputs
    description: Series 2 is missing, and so is all of Selic.
    given:
      - {input: ref('modality_series'), rows: []}
      - {input: ref('segments'), rows: []}
      - input: ref('index_series')
        format: csv
        rows: |
          index_name,sgs_code
          ipca,1
          ipca,2
          selic,3
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month
          1,2020-01-01
      - input: ref('int_audit__documents')
        format: csv
        rows: |
          source,status
          portfolios,read
          b3,empty
    expect:
      format: csv
      rows: |
        input_name,is_present,last_month,missing_sgs_codes
        sgs: ipca,true,2020-01-01,2
        sgs: selic,false,,3
        portfolios,true,,

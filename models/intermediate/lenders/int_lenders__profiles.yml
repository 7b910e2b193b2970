models:
  - name: int_lenders__profiles
    description: One row per lender, year and source.
    config:
      meta: {grain: [institution, year, precedence], nullable: [year]}
    data_tests: [grain]
    columns:
      - {name: precedence, description: "1 for the user's table, 2 for IF.data."}

unit_tests:
  - name: ifdata_gives_each_years_last_word
    model: int_lenders__profiles
    description: Conglomerates are no lenders.
    given:
      - input: ref('stg_institutions__lenders')
        format: csv
        rows: |
          institution,macro_segment
          u,n1
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          institution,scope,reference_month,macro_segment
          a,individual,2020-03-01,b1
          a,individual,2020-06-01,b2
          c,financial,2020-06-01,b1
      - input: ref('automaker_banks')
        format: csv
        rows: |
          institution
          a
    expect:
      format: csv
      rows: |
        institution,precedence,macro_segment,is_automaker_bank
        u,1,n1,
        a,2,b2,true

  - name: only_a_listed_lender_is_an_automakers_bank
    model: int_lenders__profiles
    description: The seed lists a.
    given:
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          reference_month,scope,institution
          2020-12-01,individual,a
          2020-12-01,individual,b
      - input: ref('automaker_banks')
        format: csv
        rows: |
          institution
          a
      - {input: ref('stg_institutions__lenders'), rows: []}
    expect:
      format: csv
      rows: |
        institution,is_automaker_bank
        a,true
        b,false

models:
  - name: int_banks__groups
    description: One row per bank in one of BCB's four groups.
    config:
      meta: {grain: [bank]}
    data_tests: [grain]

unit_tests:
  - name: a_bank_follows_most_of_its_lenders
    model: int_banks__groups
    description: Two of three are retail, and no size is known.
    given:
      - {input: ref('int_accounts__months'), rows: []}
      - input: ref('lender_groups')
        format: csv
        rows: |
          institution,lender_group
          a,retail
          b,retail
          c,large
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          institution,bank
          a,C
          b,C
          c,C
    expect:
      format: csv
      rows: |
        bank,lender_group
        C,retail

  - name: a_listed_lender_brings_only_its_own_bank
    model: int_banks__groups
    description: Lender a is in conglomerate x, and b in none.
    given:
      - {input: ref('int_accounts__months'), rows: []}
      - input: ref('lender_groups')
        format: csv
        rows: |
          institution,lender_group
          a,retail
          b,wholesale
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          institution,bank
          a,x
    expect:
      format: csv
      rows: |
        bank,lender_group
        x,retail
        b,wholesale

  - name: a_small_retail_lender_makes_no_retail_bank
    model: int_banks__groups
    description: >
      Lender a was all of bank old in 2019. In 2025 it has 60 of bank new's 500, whose other lender is in no group.
    given:
      - input: ref('lender_groups')
        format: csv
        rows: |
          institution,lender_group
          a,retail
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2019-12-01,a,old
          2025-12-01,a,new
          2025-12-01,b,new
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,amount_brl
          2019-12-01,individual,a,total_assets,900
          2025-12-01,individual,a,total_assets,60
          2025-12-01,individual,b,total_assets,440
    expect:
      format: csv
      rows: |
        bank,lender_group
        old,retail

  - name: a_subsidiary_that_leaves_takes_no_group_along
    model: int_banks__groups
    description: >
      Lender b was on its own in 2003, was a tenth of a large bank in 2019, and is on its own in 2025.
    given:
      - input: ref('lender_groups')
        format: csv
        rows: |
          institution,lender_group
          a,complex
          b,complex
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2003-12-01,b,first
          2019-12-01,a,old
          2019-12-01,b,old
          2025-12-01,a,new
          2025-12-01,b,alone
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,amount_brl
          2019-12-01,individual,a,total_assets,90
          2019-12-01,individual,b,total_assets,10
    expect:
      format: csv
      rows: |
        bank,lender_group
        first,complex
        old,complex
        new,complex

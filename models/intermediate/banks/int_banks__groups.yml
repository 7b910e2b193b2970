models:
  - name: int_banks__groups
    description: One row per bank in one of BCB's four groups.
    config:
      meta: {grain: [bank]}
    data_tests: [grain]

unit_tests:
  - name: a_bank_follows_most_of_its_lenders
    model: int_banks__groups
    description: Two of three are retail.
    given:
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

models:
  - name: int_lenders__kinds
    description: One row per lender whose macro-segment is known.
    config:
      meta: {grain: [institution]}
    data_tests: [grain]

unit_tests:
  - name: the_users_word_then_the_latest_then_the_balancete
    model: int_lenders__kinds
    description: Lender c is known only from its balancete.
    given:
      - input: ref('int_lenders__profiles')
        format: csv
        rows: |
          institution,precedence,year,macro_segment
          a,1,2010,n1
          a,2,2020,b1
          b,2,2019,b1
          b,2,2020,n4
      - input: ref('stg_cosif__balances')
        format: csv
        rows: |
          entity,taxonomy
          c,COOPERATIVAS
          d,BANCO
      - input: ref('lender_kinds')
    expect:
      format: csv
      rows: |
        institution,lender_kind
        a,non_bank
        b,payment
        c,cooperative

models:
  - name: int_quotes__iof
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: iof_is_that_of_the_day_and_the_borrower
    model: int_quotes__iof
    description: >
      In 2024 the law had 0.0041% a day for companies and 0.0082% for people. Quote c is a company's on the day after
      IOF rose, and d is exempt.
    given:
      - input: ref('int_quotes__loans')
        format: csv
        rows: |
          quote,law_date,person,is_iof_exempt
          a,2024-06-03,pj,false
          b,2024-06-03,pf,false
          c,2025-05-24,pj,false
          d,2025-05-01,pf,true
      - input: ref('statutory_rates')
    expect:
      format: csv
      rows: |
        quote,iof_pct_ad,iof_flat_pct,iof_max_days
        a,0.0041,0.38,365
        b,0.0082,0.38,365
        c,0.0082,0.95,365
        d,0,0,365

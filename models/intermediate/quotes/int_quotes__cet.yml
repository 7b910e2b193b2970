models:
  - name: int_quotes__cet
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: the_cet_equates_the_instalments_to_what_is_received
    model: int_quotes__cet
    description: >
      For a, 110 / 1.1 + 121 / 1.21 is 200, so the CET is 1.1^12 - 1. Quote b repays 121 for 100 after two months, which
      is the same. Quote c receives nothing. On the calendar, d's 10% in 30 days is 1.1^(365 / 30) - 1.
    given:
      - input: ref('int_quotes__schedules')
        format: csv
        rows: |
          quote,term_months,rate,instalments,received_brl,times,day_count
          a,2,0.05,"[110, 121]",200,"[1, 2]",months
          b,2,0.01,"[0, 121]",100,"[1, 2]",months
          c,1,0.1,[110],0,[1],months
          d,1,0.05,[110],100,[1],calendar
    expect:
      format: csv
      rows: |
        quote,cet_pct_aa
        a,213.842838
        b,213.842838
        c,
        d,218.868048

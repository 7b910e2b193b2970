models:
  - name: int_quotes__periods
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: even_months_a_late_start_and_the_calendar
    model: int_quotes__periods
    description: >
      Quote b rests for a month, and first pays two and a half months after its grant. On the calendar, c's due dates
      are 15 and 45 days away, and d's is 30.
    given:
      - input: ref('int_quotes__loans')
        format: csv
        rows: |
          quote,law_date,term_months,grace_months,first_due_date,day_count
          a,2025-01-01,2,0,,
          b,2025-01-01,3,1,2025-03-16,months
          c,2025-04-01,2,0,2025-04-16,calendar
          d,2025-04-01,1,0,,calendar
    expect:
      format: csv
      rows: |
        quote,is_even,delay_months,times,fault,iof_days
        a,true,0,"[1, 2]",,
        b,false,0.5,"[1, 2.5, 3.5]",,"[31, 74, 105]"
        c,false,-0.5,"[0.5, 1.5]",,"[15, 45]"
        d,false,0,[1],,

  - name: contracts_that_cannot_exist
    model: int_quotes__periods
    description: >
      Quote d's first instalment is 121 months late, and e's 120.
    given:
      - input: ref('int_quotes__loans')
        format: csv
        rows: |
          quote,law_date,term_months,grace_months,first_due_date
          a,2025-01-01,2,2,
          b,2025-01-01,2,0,2025-01-01
          c,2025-01-01,3,1,2025-02-01
          d,2025-01-01,1,0,2035-03-01
          e,2025-01-01,1,0,2035-02-01
    expect:
      format: csv
      rows: |
        quote,fault,times
        a,grace_too_long,
        b,due_before_grant,
        c,due_within_grace,
        d,due_too_late,
        e,,[121]

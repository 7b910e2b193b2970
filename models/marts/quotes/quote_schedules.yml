models:
  - name: quote_schedules
    description: One row per quote and month of its contract.
    config:
      contract: {enforced: true}
      meta: {grain: [quote, month_number]}
    data_tests: [grain]
    columns:
      - {name: quote, data_type: varchar, description: The quote's name.}
      - {name: month_number, data_type: integer, description: "The month of the contract, from 1."}
      - {name: due_date, data_type: date, description: The day on which the month ends.}
      - name: interest_days
        data_type: double
        description: >
          The days of interest in it, where an equal month has 30.
      - {name: opening_balance_brl, data_type: double, description: What is owed at its start.}
      - {name: closing_balance_brl, data_type: double, description: What is owed after its instalment.}
      - {name: interest_brl, data_type: double, description: "The month's interest, paid or added to the balance."}
      - name: principal_brl
        data_type: double
        description: >
          The fall in the balance, which is negative during grace.
      - {name: instalment_brl, data_type: double, description: What the borrower pays.}
      - name: surviving_share
        data_type: double
        description: >
          The share of such loans that have neither defaulted nor been prepaid when the month starts.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_month_of_grace_and_a_long_one
    model: quote_schedules
    description: >
      At 10%, a owes 1,100 after its grace, and pays 1,331 two months later. With 99% of loans staying each month, its
      pd is 1 - 0.99^12. Quote b pays in one month, and c has no rate.
    given:
      - input: ref('loan_quotes')
        format: csv
        rows: |
          quote,term_months,grace_months,law_date,day_count,financed_brl,pd,prepayment_pct_aa
          a,2,1,2025-01-01,months,1000,0.1136151283,0
          b,1,0,2025-01-01,months,100,0,0
          c,1,0,2025-01-01,months,100,0,0
      - input: ref('int_quotes__schedules')
        format: csv
        rows: |
          quote,times,owed,instalments
          a,"[1, 3]","[1, 1.1]","[0, 1331]"
          b,[1],[1],[110]
          c,[1],,
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,first_due_date
          a,2025-04-01
          b,
          c,
    expect:
      format: csv
      rows: |
        quote,month_number,due_date,interest_days,opening_balance_brl,interest_brl,principal_brl,instalment_brl,closing_balance_brl,surviving_share
        a,1,2025-02-01,30,1000,100,-100,0,1100,1
        a,2,2025-04-01,60,1100,231,1100,1331,0,0.99
        b,1,2025-02-01,30,100,10,100,110,0,1

models:
  - name: int_quotes__schedules
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: instalments_and_iof_by_hand
    model: int_quotes__schedules
    description: >
      Two instalments of 576.19 at 10% repay 476.19 after 30 days and 523.81 after 60, which pay 0.0082% a day besides
      the flat 3.80. After 12 months of grace, the bullet's days are capped at 365.
    given:
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,amount,term_months,grace_months,amortisation,rate,fee_brl
          a,1000,2,0,price,0.1,10
          b,1000,13,12,bullet,0.1,10
      - input: ref('int_quotes__iof')
        format: csv
        rows: |
          quote,iof_flat_pct,iof_pct_ad,iof_max_days
          a,0.38,0.0082,365
          b,0.38,0.0082,365
    expect:
      format: csv
      rows: |
        quote,first_instalment_brl,iof_brl,received_brl,charges_pct
        a,576.190476,7.548571,982.451429,16.238095
        b,3452.271214,33.73,956.27,246.227121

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
          quote,amount,term_months,grace_months,amortisation,contract_rate,fee_brl,insurance_brl,is_even,times
          a,1000,2,0,price,0.1,10,0,true,"[1, 2]"
          b,1000,13,12,bullet,0.1,10,0,true,"[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]"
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

  - name: financed_charges_uneven_months_and_centavos
    model: int_quotes__schedules
    description: >
      Quote a finances insurance of 200 and an IOF of 20%, so it owes 1200 / 0.8. Quote b has both taken from its 1,000.
      Both first pay after two months at 10%: a's equal instalments are 1500 / (1 / 1.21 + 1 / 1.331), and b's SAC pays
      500 + 210 and then 500 + 50.
    given:
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,amount,term_months,grace_months,amortisation,contract_rate,fee_brl,insurance_brl,finance_iof,day_count,is_even,times
          a,1000,2,0,price,0.1,10,200,true,calendar,false,"[2, 3]"
          b,1000,2,0,sac,0.1,10,200,false,calendar,false,"[2, 3]"
      - input: ref('int_quotes__iof')
        format: csv
        rows: |
          quote,iof_flat_pct,iof_pct_ad,iof_max_days
          a,20,0,365
          b,20,0,365
    expect:
      format: csv
      rows: |
        quote,instalments,iof_brl,financed_brl,received_brl
        a,"[950.71, 950.71]",300,1500,990
        b,"[710, 550]",200,1000,590

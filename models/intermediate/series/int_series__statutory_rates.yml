models:
  - name: int_series__statutory_rates
    description: One row per month.
    config:
      meta: {grain: [reference_month]}
    data_tests: [grain]
    columns:
      - {name: iof_pf_pct_ad, description: "IOF on people's loans, % a day."}
      - {name: iof_pj_pct_ad, description: "IOF on companies' loans, % a day."}
      - {name: iof_max_days, description: Days for which the daily IOF is charged.}
      - {name: jcp_ceiling_pct, description: 'Most JCP that can be deducted, % of profit.'}
      - {name: days_in_arrears, description: Days for which a bad loan counts as 90 days late before its write-off.}
      - {name: tlp_factor, description: "The factor on TLP's real rate, which BNDES phased in from 2018 to 2022."}
      - {name: iof_pj_surcharge_pct, description: 'What companies pay once beyond the flat IOF, % of the loan.'}
      - {name: csll_non_bank_pct, description: 'CSLL of finance companies and other non-banks, %.'}

unit_tests:
  - name: a_rate_that_changes_is_averaged_over_days
    model: int_series__statutory_rates
    description: 'IOF fell to zero on 3 April 2020: two days of four had 0.38.'
    given:
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          calendar_date,is_latest_calendar
          2020-04-01,true
          2020-04-02,true
          2020-04-03,true
          2020-04-04,true
      - input: ref('statutory_rates')
    expect:
      format: csv
      rows: |
        iof_flat_pct,pis_pct,cofins_pct,csll_pct
        0.19,0.65,4,20
  - name: only_unchecked_rates_are_named
    model: int_series__statutory_rates
    description: An older calendar's copy of the second day does not count again.
    given:
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          calendar_date,is_latest_calendar
          2020-04-01,true
          2020-04-02,true
          2020-04-02,false
      - input: ref('statutory_rates')
        format: csv
        rows: |
          rate_name,valid_from,value,is_from_memory
          pis_pct,2020-01-01,1,false
          pis_pct,2020-04-02,3,false
          csll_pct,2020-01-01,20,true
    expect:
      format: csv
      rows: |
        pis_pct,from_memory
        2,[csll_pct]

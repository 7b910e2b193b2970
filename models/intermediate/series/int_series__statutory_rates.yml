models:
  - name: int_series__statutory_rates
    description: |
      One row per month.

      Each statutory rate as its mean over the month's days, since some change within one.
    data_tests:
      - unique_key:
          name: int_series__statutory_rates_key
          arguments:
            columns: [reference_month]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: iof_pf_pct_ad
        description: '{{ doc("iof_pf_pct_ad") }}'
      - name: iof_pj_pct_ad
        description: '{{ doc("iof_pj_pct_ad") }}'
      - name: iof_flat_pct
        description: '{{ doc("iof_flat_pct") }}'
      - name: iof_max_days
        description: '{{ doc("iof_max_days") }}'
      - name: pis_pct
        description: '{{ doc("pis_pct") }}'
      - name: cofins_pct
        description: '{{ doc("cofins_pct") }}'
      - name: irpj_pct
        description: '{{ doc("irpj_pct") }}'
      - name: csll_pct
        description: '{{ doc("csll_pct") }}'
      - name: jcp_irrf_pct
        description: '{{ doc("jcp_irrf_pct") }}'
      - name: jcp_ceiling_pct
        description: '{{ doc("jcp_ceiling_pct") }}'
      - name: fgc_pct_am
        description: '{{ doc("fgc_pct_am") }}'
      - name: days_in_arrears
        description: '{{ doc("days_in_arrears") }}'
      - name: demand_reserves_pct
        description: '{{ doc("demand_reserves_pct") }}'
      - name: time_reserves_pct
        description: '{{ doc("time_reserves_pct") }}'
      - name: additional_demand_reserves_pct
        description: '{{ doc("additional_demand_reserves_pct") }}'
      - name: additional_time_reserves_pct
        description: '{{ doc("additional_time_reserves_pct") }}'
      - name: tlp_factor
        description: The factor on TLP's real rate, which BNDES phased in from 2018 to 2022.
      - name: iof_pj_surcharge_pct
        description: What companies pay once beyond the flat IOF, % of the loan.
      - name: csll_non_bank_pct
        description: CSLL of finance companies and other non-banks, %.
      - name: csll_payment_pct
        description: CSLL of payment institutions, %.
      - name: year
        description: '{{ doc("year") }}'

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

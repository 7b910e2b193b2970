models:
  - name: int_icc__swap_funding
    description: |
      One row per month of concession and term that a curve reaches.

      The DI x Pré swap at a term, averaged over the business days of the month of concession that have a
      curve. Nota Técnica 45, section 3.3. Only the terms that some safra needs are interpolated, however
      long.
    data_tests:
      - unique_key:
          name: int_icc__swap_funding_key
          arguments:
            columns: [safra_month, term_days]
    columns:
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: term_days
        description: '{{ doc("term_days") }}'
      - name: rate_pct_aa
        description: '{{ doc("rate_pct_aa") }}'

unit_tests:
  - name: the_swap_is_the_months_mean
    model: int_icc__swap_funding
    description: Two days' curves at 10 and 14 for 1,000 days. Neither reaches 2,000 days.
    given:
      - input: ref('int_icc__funding_terms')
        format: csv
        rows: |
          safra_month,term_days,funding_source
          2020-01-01,1000,swap
          2020-01-01,2000,swap
      - input: ref('int_curves__served_days')
        format: csv
        rows: |
          curve_code,calendar_date,curve_date,is_business_day
          PRE,2020-01-02,2020-01-02,true
          PRE,2020-01-03,2020-01-03,true
      - input: ref('int_curves__spans')
        format: csv
        rows: |
          curve_code,curve_date,known_from,business_days_before,to_days,to_business_days,to_rate_pct_aa
          PRE,2020-01-02,1900-01-01,0,1000,690,10
          PRE,2020-01-03,1900-01-01,1,1000,690,14
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          known_from,calendar_date,business_days_before
          1900-01-01,2022-09-28,690
          1900-01-01,2022-09-29,691
    expect:
      format: csv
      rows: |
        term_days,rate_pct_aa
        1000,12

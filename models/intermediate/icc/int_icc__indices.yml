models:
  - name: int_icc__indices
    description: |
      One row per index and month.

      What is compounded onto an indexed loan, or funds it: the index of the month of concession. Nota
      Técnica 45, section 4.6. Ours: the dollar is B3's six-month dollar x Pré rate, the variation that
      was expected, not the one that came. A foreign rate that the user supplies comes before B3's Libor.
    data_tests:
      - unique_key:
          name: int_icc__indices_key
          arguments:
            columns: [index_name, reference_month]
    columns:
      - name: index_name
        description: '{{ doc("index_name") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: index_pct_aa
        description: '{{ doc("index_pct_aa") }}'

unit_tests:
  - name: the_dollar_is_the_months_mean_curve
    model: int_icc__indices
    description: Thursday's 10 and Friday's 12. Saturday does not count.
    given:
      - input: ref('int_curves__served_days')
        format: csv
        rows: |
          curve_code,calendar_date,curve_date,is_business_day
          DP,2020-01-02,2020-01-02,true
          DP,2020-01-03,2020-01-03,true
          DP,2020-01-04,2020-01-03,false
      - input: ref('int_curves__daily_terms')
        format: csv
        rows: |
          curve_code,curve_date,rate_pct_aa
          DP,2020-01-02,10
          DP,2020-01-03,12
      - input: ref('int_series__indices')
        rows: []
    expect:
      format: csv
      rows: |
        index_name,index_pct_aa
        dollar,11

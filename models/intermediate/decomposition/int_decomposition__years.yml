models:
  - name: int_decomposition__years
    description: |
      One row per year, method, institution and segment.

      A year's mean ICC and funding, and their amounts. Estudo Especial 51, sections I to IV and VI. Ours:
      the amount (REC) is each month's rate on its balance. A part year is scaled to twelve months. Ours
      too: a bad loan counts as late for `days_in_arrears`, so a year's defaults are the arrears times 360
      over that.
    data_tests:
      - unique_key:
          name: int_decomposition__years_key
          arguments:
            columns: [year, method, institution, segment]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: segment
        description: '{{ doc("segment") }}'
      - name: months
        description: Months of the year with an ICC.
      - name: segment_months
        description: '{{ doc("segment_months") }}'
      - name: mean_balance_brl
        description: '{{ doc("mean_balance_brl") }}'
      - name: mean_icc_pct_aa
        description: '{{ doc("mean_icc_pct_aa") }}'
      - name: mean_funding_pct_aa
        description: '{{ doc("mean_funding_pct_aa") }}'
      - name: interest_brl
        description: '{{ doc("interest_brl") }}'
      - name: funding_brl
        description: '{{ doc("funding_brl") }}'
      - name: iof_brl
        description: '{{ doc("iof_brl") }}'
      - name: default_brl
        description: '{{ doc("default_brl") }}'
      - name: deposit_funded_brl
        description: '{{ doc("deposit_funded_brl") }}'
      - name: funding_basis
        description: '{{ doc("funding_basis") }}'

unit_tests:
  - name: amounts_are_monthly_rates_on_balances
    model: int_decomposition__years
    description: |
      Two months at 1% and 2% on 100 and 300 make 7, or 42 a year. Arrears of 3% are a default cost of 4%.
    given:
      - input: ref('int_decomposition__months')
        format: csv
        rows: |
          reference_month,method,balance_brl,icc_pct_aa,funding_pct_aa,iof_pct_am,arrears_share,on_lending_share
          2018-01-01,official,100,12.682503013,0,0.1,0.03,0.5
          2018-02-01,official,300,26.824179456,,0.1,0.03,0
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,year,days_in_arrears
          2018-01-01,2018,270
          2018-02-01,2018,270
    expect:
      format: csv
      rows: |
        months,mean_balance_brl,mean_icc_pct_aa,interest_brl,funding_brl,iof_brl,default_brl,deposit_funded_brl
        2,200,23.28876,42,,2.4,8,175

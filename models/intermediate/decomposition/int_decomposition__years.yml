models:
  - name: int_decomposition__years
    description: One row per year, method, institution and segment.
    config:
      meta: {grain: [year, method, institution, segment]}
    data_tests: [grain]
    columns:
      - {name: segment_months, description: Months over which the segment is averaged.}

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

  - name: default_has_a_range
    model: int_decomposition__years
    description: Arrears of R$9 are lost in 360, 324 or 270 days. One month stands for the year.
    given:
      - input: ref('int_decomposition__months')
        format: csv
        rows: |
          reference_month,method,balance_brl,arrears_share,iof_pct_am,funding_pct_aa
          2025-06-01,public,200,0.045,0.1,8
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,year,days_in_arrears,days_in_arrears_most,days_in_arrears_fewest
          2025-06-01,2025,324,360,270
    expect:
      format: csv
      rows: |
        default_brl,default_low_brl,default_high_brl,iof_brl,mean_funding_pct_aa
        10,9,12,2.4,8

  - name: each_icc_has_its_own_months
    model: int_decomposition__years
    description: >
      Lender a's `contract` has January, and its `official` and lender b have February. Each is a year of one month.
    given:
      - input: ref('int_decomposition__months')
        format: csv
        rows: |
          reference_month,method,institution,segment,balance_brl
          2020-01-01,contract,a,total,10
          2020-02-01,official,a,total,20
          2020-02-01,contract,b,total,30
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,year
          2020-01-01,2020
          2020-02-01,2020
    expect:
      format: csv
      rows: |
        method,institution,months,mean_balance_brl
        contract,a,1,10
        official,a,1,20
        contract,b,1,30

  - name: a_year_inherits_the_doubts_of_a_twentieth_of_its_balance
    model: int_decomposition__years
    description: January holds 10 of 100 reais, and February 1.
    given:
      - input: ref('int_decomposition__months')
        format: csv
        rows: |
          reference_month,method,institution,segment,balance_brl,icc_flags
          2020-01-01,public,all,total,10,short_history
          2020-02-01,public,all,total,1,balance_jump
          2020-03-01,public,all,total,89,
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,year
          2020-01-01,2020
          2020-02-01,2020
          2020-03-01,2020
    expect:
      format: csv
      rows: |
        icc_flags
        short_history

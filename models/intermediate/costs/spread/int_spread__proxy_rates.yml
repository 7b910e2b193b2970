models:
  - name: int_spread__proxy_rates
    description: One row per bank and December with a rate from public files.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - {name: rate_basis, description: '`3050`, or `credit_income` where the rate is income over the whole portfolio.'}
      - {name: pf_share, description: Share of the loans that is to people.}

unit_tests:
  - name: income_is_shifted_to_bcbs_spread
    model: int_spread__proxy_rates
    description: Incomes of 20 and 30 average 25, and the market lends at 16 + 30, so both rise by 21.
    given:
      - {input: ref('int_spread__published_rates'), rows: []}
      - input: ref('int_spread__accounts')
        format: csv
        rows: |
          year,reference_month,institution,credit_income_pct_aa
          2003,2003-12-01,a,20
          2003,2003-12-01,b,30
      - input: ref('int_costs__estimation_sample')
        format: csv
        rows: |
          year,institution,livre_brl
          2003,a,1
          2003,b,1
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,value
          3955,2003-12-01,30
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2003-12-01,16
    expect:
      format: csv
      rows: |
        institution,rate_pct_aa
        a,41
        b,51

  - name: an_absurd_income_is_left_out_of_the_shift
    model: int_spread__proxy_rates
    description: Incomes of 10% and 30% on R$3 and R$1 average 15%, and the market charges 10 + 25.
    overrides: {vars: {bank_spread_max_income_pct_aa: 50}}
    given:
      - {input: ref('int_spread__published_rates'), rows: []}
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2020-12-01,20786,25
          2020-12-01,1,99
      - input: ref('int_series__indices')
        format: csv
        rows: |
          reference_month,index_name,index_pct_aa
          2020-12-01,selic,10
      - input: ref('int_spread__accounts')
        format: csv
        rows: |
          year,reference_month,institution,credit_income_pct_aa
          2020,2020-12-01,a,10
          2020,2020-12-01,b,30
          2020,2020-12-01,c,60
      - input: ref('int_costs__estimation_sample')
        format: csv
        rows: |
          year,institution,livre_brl
          2020,a,3
          2020,b,1
          2020,c,1
    expect:
      format: csv
      rows: |
        institution,rate_pct_aa
        a,30
        b,50

  - name: published_rates_come_first
    model: int_spread__proxy_rates
    description: >
      Both incomes rise by 21, but bank a published a rate.
    given:
      - input: ref('int_spread__published_rates')
        format: csv
        rows: |
          year,institution,rate_pct_aa,pf_share,iof_pct_am
          2003,a,33,0.75,0.1
      - input: ref('int_spread__accounts')
        format: csv
        rows: |
          year,reference_month,institution,credit_income_pct_aa
          2003,2003-12-01,a,20
          2003,2003-12-01,b,30
      - input: ref('int_costs__estimation_sample')
        format: csv
        rows: |
          year,institution,livre_brl
          2003,a,1
          2003,b,1
      - input: ref('int_series__months')
        format: csv
        rows: |
          sgs_code,reference_month,value
          3955,2003-12-01,30
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2003-12-01,16
    expect:
      format: csv
      rows: |
        institution,rate_basis,rate_pct_aa,pf_share,iof_pct_am
        a,published_rates,33,0.75,0.1
        b,credit_income,51,,

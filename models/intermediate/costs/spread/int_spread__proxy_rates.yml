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
      - {input: ref('int_banks__rates'), rows: []}
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('bank_spread_modalities'), rows: []}
    expect:
      format: csv
      rows: |
        institution,rate_pct_aa
        a,41
        b,51

  - name: published_prefixed_december_rates_by_national_balance
    model: int_spread__proxy_rates
    description: A quarter at 12% and three quarters at 24%, averaged as monthly rates.
    given:
      - input: ref('int_banks__rates')
        format: csv
        rows: |
          reference_month,institution,modality_key,credit_line,rate_pct_aa
          2020-12-01,a,free_pj.x,pre,12
          2020-12-01,a,free_pf.y,pre,24
          2020-12-01,a,free_pj.x,flu,99
          2020-11-01,a,free_pj.x,pre,99
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl
          2020-12-01,free_pj.x,1
          2020-12-01,free_pf.y,3
          2020-11-01,free_pj.x,1
      - input: ref('bank_spread_modalities')
        format: csv
        rows: |
          modality_key
          free_pj.x
          free_pf.y
      - {input: ref('int_series__months'), rows: []}
      - {input: ref('int_series__indices'), rows: []}
      - {input: ref('int_spread__accounts'), rows: []}
      - {input: ref('int_costs__estimation_sample'), rows: []}
    expect:
      format: csv
      rows: |
        rate_basis,rate_pct_aa,pf_share
        published_rates,20.894312,0.75

  - name: an_absurd_income_is_left_out_of_the_shift
    model: int_spread__proxy_rates
    description: Incomes of 10% and 30% on R$3 and R$1 average 15%, and the market charges 10 + 25.
    overrides: {vars: {bank_spread_max_income_pct_aa: 50}}
    given:
      - {input: ref('int_banks__rates'), rows: []}
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('bank_spread_modalities'), rows: []}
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

  - name: published_rates_weigh_by_their_own_modality
    model: int_spread__proxy_rates
    description: The nation holds m and n three to one, so a's 0 and 4% a month make 1%. Bank b lends m at 2%.
    given:
      - input: ref('bank_spread_modalities')
        format: csv
        rows: |
          modality_key
          m
          n
      - input: ref('int_banks__rates')
        format: csv
        rows: |
          reference_month,institution,modality_key,credit_line,rate_pct_aa
          2020-12-01,a,m,pre,0
          2020-12-01,a,n,pre,60.10322186
          2020-12-01,b,m,pre,26.82417946
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl
          2020-12-01,m,3
          2020-12-01,n,1
      - {input: ref('int_series__months'), rows: []}
      - {input: ref('int_series__indices'), rows: []}
      - {input: ref('int_spread__accounts'), rows: []}
      - {input: ref('int_costs__estimation_sample'), rows: []}
    expect:
      format: csv
      rows: |
        institution,rate_pct_aa
        a,12.682503
        b,26.824179

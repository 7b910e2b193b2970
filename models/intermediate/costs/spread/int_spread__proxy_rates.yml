models:
  - name: int_spread__proxy_rates
    description: One row per bank and December with a rate from public files.
    config:
      meta: {grain: [year, institution]}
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

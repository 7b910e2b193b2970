models:
  - name: int_spread__inputs
    description: One row per year, priced bank and way to allocate administrative cost.
    config:
      meta: {grain: [year, institution, allocation]}
    data_tests: [grain]
    columns:
      - {name: ta, description: 'Administrative cost per real lent, a month.'}
      - {name: a, description: Demand deposits over time deposits.}
      - {name: rp, description: Reserve ratio on time deposits.}
      - {name: rv, description: Reserve ratio on demand deposits.}
      - {name: icp, description: 'Yield of reserves on time deposits, a month.'}
      - {name: icv, description: 'Yield of reserves on demand deposits, a month.'}
      - {name: iof_rate, description: 'Daily IOF over the term, up to its cap.'}
      - {name: iemp, description: 'Loan rate net of IOF, a month.'}
      - {name: income_tax_rate, description: IRPJ plus CSLL.}

unit_tests:
  - name: administrative_cost_by_both_allocations
    model: int_spread__inputs
    description: |
      Personnel and operations cost 10 a month. Free loans of 400 bear 20%; by revenue, credit of 500
      bears 60%. IOF stops at 365 days.
    given:
      - input: ref('int_spread__rates')
        format: csv
        rows: |
          year,reference_month,institution,revenue_share,credit_brl,term_months,pf_share,selic_pct_aa
          2003,2003-12-01,a,0.6,500,24,1,12.682503013
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,cost_brl,trab_share,ope_share
          2003,a,240,0.2,0.3
      - input: ref('int_costs__prices')
        format: csv
        rows: |
          year,institution,product,allocated_share,quantity_brl,unit_cost
          2003,a,livre,0.2,400,0.1
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,demand_reserves_pct,additional_demand_reserves_pct,iof_pf_pct_ad,iof_pj_pct_ad,iof_max_days
          2003-12-01,40,10,0.01,0.004,365
    expect:
      format: csv
      rows: |
        allocation,ta,rv,icv,iof_rate
        aumann_shapley,0.005,0.5,0.002,0.0365
        revenue,0.012,0.5,0.002,0.0365

  - name: percentages_become_fractions
    model: int_spread__inputs
    description: IOF is the mean of 0.004% and 0.008% a day over two months, and leaves the rate of 3%.
    given:
      - input: ref('int_spread__rates')
        format: csv
        rows: |
          year,reference_month,institution,term_months,funding_pct_aa,default_pct_am,rate_pct_am,rate_basis
          2020,2020-12-01,a,2,12,0.5,3,credit_income
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution
          2020,a
      - input: ref('int_costs__prices')
        format: csv
        rows: |
          year,institution,product,unit_cost
          2020,a,livre,0.1
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,fgc_pct_am,time_reserves_pct,additional_time_reserves_pct,iof_pj_pct_ad,iof_pf_pct_ad,iof_max_days,pis_pct,cofins_pct,irpj_pct,csll_pct
          2020-12-01,0.01,15,8,0.004,0.008,365,0.65,4,25,20
    expect:
      format: csv
      rows: |
        icap,ti,x,rp,iof_rate,iemp,pis_cofins_rate,income_tax_rate
        0.009489,0.005,0.0001,0.23,0.00365,0.028125,0.0465,0.45
        0.009489,0.005,0.0001,0.23,0.00365,0.028125,0.0465,0.45

  - name: published_rates_lose_the_iof_that_is_in_them
    model: int_spread__inputs
    description: >
      A rate of 3.02% a month holds an IOF of 1%, which leaves 2%. The law's daily rate is not used.
    given:
      - input: ref('int_spread__rates')
        format: csv
        rows: |
          year,reference_month,institution,rate_basis,rate_pct_am,term_months,iof_pct_am
          2025,2025-12-01,a,published_rates,3.02,1,1
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution
          2025,a
      - input: ref('int_costs__prices')
        format: csv
        rows: |
          year,institution,product,unit_cost
          2025,a,livre,1
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,iof_pj_pct_ad,iof_pf_pct_ad,iof_max_days
          2025-12-01,0.1,0.1,365
    expect:
      format: csv
      rows: |
        allocation,iof_rate,iemp
        aumann_shapley,0.01,0.02
        revenue,0.01,0.02

models:
  - name: int_spread__components
    description: >
      One row per year, priced bank and way to allocate administrative cost. Components are per real lent, over the
      term.
    config:
      meta: {grain: [year, institution, allocation]}
    data_tests: [grain]
    columns:
      - {name: allocation, description: 'How administrative cost is allocated: `aumann_shapley` or `revenue`.'}
      - {name: spread, description: 'What the borrower pays, IOF included, less the funding.'}
      - {name: spread_pp, description: 'The same as a difference of annual rates, p.p.'}
      - name: reserves_time
        description: Cost of reserves on time deposits; negative when they earn more than funding costs.
      - {name: indirect_taxes, description: 'IOF, PIS and Cofins.'}
      - {name: residual, description: What is left for the bank.}

unit_tests:
  - name: one_real_for_one_month
    model: int_spread__components
    description: z = 0.7 + 0.75 x 0.4 = 1, so g = 0.07 + 0.0029 - 0.00885 = 0.06405. Income tax is 40% of that less
      0.01, 0.0102 and 0.006405.
    given:
      - input: ref('int_spread__inputs')
        format: csv
        rows: |
          n,iemp,icap,ti,ta,a,x,rp,rv,icp,icv,iof_rate,pis_cofins_rate,income_tax_rate
          1,0.1,0.02,0.01,0.01,0.75,0.01,0.29,0.59,0.03,0,0.01,0.1,0.4
    expect:
      format: csv
      rows: |
        spread,fgc,reserves_time,reserves_demand,administrative,default_cost,indirect_taxes,direct_taxes,residual
        0.091,0.0102,-0.0029,0.00885,0.01,0.01,0.017405,0.014978,0.022467

  - name: reserves_and_the_annual_spread
    model: int_spread__components
    description: >
      z = 0.79 + 0.5 x 0.59 = 1.085. Two months at 3% with 1% of IOF, against 1%, are annualised by the sixth power.
    given:
      - input: ref('int_spread__inputs')
        format: csv
        rows: |
          x,rp,rv,a,iemp,ti,icap,icp,icv,n,iof_rate
          0.01,0.2,0.4,0.5,0.03,0,0.01,0.005,0.001,2,0.01
    expect:
      format: csv
      rows: |
        fgc,reserves_time,reserves_demand,spread_pp
        0.009402,0.001857,0.003336,38.664888
  - name: a_bank_that_loses_all_that_it_lends_has_no_spread
    model: int_spread__components
    description: Bank b loses 1.2 of each 1.1 that it is owed.
    given:
      - input: ref('int_spread__inputs')
        format: csv
        rows: |
          institution,n,iemp,ti
          a,1,0.1,1
          b,1,0.1,1.2
    expect:
      format: csv
      rows: |
        institution,default_cost
        a,1

  - name: cbs_and_ibs_fall_on_the_margin_after_default
    model: int_spread__components
    description: >
      Without reserves, g is 0.1 - 0.01 - 0.02. A rate of 25% takes a fifth of it, and income tax 40% of 0.056 - 0.01.
    given:
      - input: ref('int_spread__inputs')
        format: csv
        rows: |
          n,iemp,icap,ti,ta,a,x,rp,rv,icp,icv,iof_rate,pis_cofins_rate,cbs_ibs_rate,income_tax_rate
          1,0.1,0.02,0.01,0.01,0,0,0,0,0,0,0,0,0.25,0.4
    expect:
      format: csv
      rows: |
        indirect_taxes,direct_taxes
        0.014,0.0184

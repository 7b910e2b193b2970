models:
  - name: int_spread__components
    description: >
      One row per year, priced bank and way to allocate administrative cost. Components are per real lent, over the
      term.
    config:
      meta: {grain: [year, institution, allocation]}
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

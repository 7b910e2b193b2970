models:
  - name: int_spread__components
    description: |
      One row per year, priced bank and way to allocate administrative cost. Components are per real lent, over the
      term.

      What each real lent for n months pays for. Costa and Nakane, section III.5, which defers to BCB's "Juros e
      spread bancário no Brasil" (2000), annex I; the reduction to two kinds of deposit is ours. 1 / z is the time
      deposits raised. The cost of reserves enters the margin g once, so income tax is its rate on the residual
      before tax.
    data_tests:
      - unique_key:
          name: int_spread__components_key
          arguments:
            columns: [year, institution, allocation]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: allocation
        description: '{{ doc("allocation") }}'
      - name: spread
        description: What the borrower pays, IOF included, less the funding.
      - name: spread_pp
        description: The same as a difference of annual rates, p.p.
      - name: fgc
        description: FGC contribution.
      - name: reserves_demand
        description: Cost of reserves on demand deposits.
      - name: reserves_time
        description: Cost of reserves on time deposits; negative when they earn more than funding costs.
      - name: administrative
        description: Administrative cost.
      - name: default_cost
        description: Default cost.
      - name: indirect_taxes
        description: IOF, PIS and Cofins.
      - name: direct_taxes
        description: IRPJ and CSLL.
      - name: residual
        description: What is left for the bank.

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

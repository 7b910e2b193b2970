models:
  - name: int_decomposition__costs
    description: |
      One row per year, method, institution and segment. Amounts are at a yearly pace.

      Each segment's costs. Estudo Especial 51: FGC by its balance less on-lending (V), PIS and Cofins on its margin
      (VII), administrative cost by its share of margins (VIII), JCP by its balance (IX). The bases of FGC and of
      PIS and Cofins are our readings. The paper swaps the two taxes' rates. Banks' booked figures join here, as
      method `booked`.
    data_tests:
      - unique_key:
          name: int_decomposition__costs_key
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
      - name: mean_icc_pct_aa
        description: '{{ doc("mean_icc_pct_aa") }}'
      - name: mean_funding_pct_aa
        description: '{{ doc("mean_funding_pct_aa") }}'
      - name: mean_balance_brl
        description: '{{ doc("mean_balance_brl") }}'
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
      - name: is_additive
        description: '{{ doc("is_additive") }}'
      - name: default_cost_brl
        description: '{{ doc("default_cost_brl") }}'
      - name: administrative_brl
        description: '{{ doc("administrative_brl") }}'
      - name: fgc_brl
        description: '{{ doc("fgc_brl") }}'
      - name: jcp_brl
        description: '{{ doc("jcp_brl") }}'
      - name: margin_brl
        description: Interest less IOF and funding, in reais a year.
      - name: pis_pct
        description: '{{ doc("pis_pct") }}'
      - name: cofins_pct
        description: '{{ doc("cofins_pct") }}'
      - name: irpj_pct
        description: '{{ doc("irpj_pct") }}'
      - name: csll_pct
        description: '{{ doc("csll_pct") }}'
      - name: jcp_irrf_pct
        description: '{{ doc("jcp_irrf_pct") }}'
      - name: account_months
        description: '{{ doc("account_months") }}'
      - name: cosif_coverage
        description: '{{ doc("cosif_coverage") }}'
      - name: administrative_basis
        description: '{{ doc("administrative_basis") }}'
      - name: fgc_basis
        description: '{{ doc("fgc_basis") }}'
      - name: jcp_basis
        description: '{{ doc("jcp_basis") }}'
      - name: provision_basis
        description: '{{ doc("provision_basis") }}'
      - name: flags
        description: '{{ doc("flags") }}'
      - name: pis_brl
        description: '{{ doc("pis_brl") }}'
      - name: cofins_brl
        description: '{{ doc("cofins_brl") }}'

unit_tests:
  - name: each_cost_has_its_own_share
    model: int_decomposition__costs
    description: 60% of 50; 0.1% of 300; 40% of 10; 0.65% and 4% of a margin of 100.
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,default_brl,deposit_funded_brl
          2018,7,300
      - input: ref('int_decomposition__shares')
        format: csv
        rows: |
          year,margin_brl,margin_share,balance_share
          2018,100,0.6,0.4
      - input: ref('int_decomposition__scope_costs')
        format: csv
        rows: |
          year,administrative_brl,fgc_per_asset,jcp_brl
          2018,50,0.001,10
      - input: ref('int_decomposition__tax_rates')
        format: csv
        rows: |
          year,pis_pct,cofins_pct
          2018,0.65,4
      - input: ref('int_decomposition__booked')
        rows: []
    expect:
      format: csv
      rows: |
        default_cost_brl,administrative_brl,fgc_brl,jcp_brl,pis_brl,cofins_brl
        7,30,0.3,4,0.65,4
  - name: provisions_are_the_other_default_basis
    model: int_decomposition__costs
    description: The segment has a quarter of the arrears.
    overrides:
      vars:
        decomposition_default_basis: provisions
    given:
      - input: ref('int_decomposition__amounts')
        format: csv
        rows: |
          year,segment,default_brl
          2018,pf,7
      - input: ref('int_decomposition__shares')
        format: csv
        rows: |
          year,segment,default_share
          2018,pf,0.25
      - input: ref('int_decomposition__scope_costs')
        format: csv
        rows: |
          year,provision_expense_brl
          2018,40
      - input: ref('int_decomposition__tax_rates')
        format: csv
        rows: |
          year
          2018
      - input: ref('int_decomposition__booked')
        rows: []
    expect:
      format: csv
      rows: |
        default_cost_brl
        10

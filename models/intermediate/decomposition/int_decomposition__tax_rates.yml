models:
  - name: int_decomposition__tax_rates
    description: |
      One row per year, method and lender.

      The year's mean tax rates of each ICC: those of each kind of lender in it, weighted by its balance. Ours: a
      lender of unknown kind, and a year without accounts, is taxed as a bank.
    data_tests:
      - unique_key:
          name: int_decomposition__tax_rates_key
          arguments:
            columns: [year, method, institution]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: method
        description: '{{ doc("method") }}'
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
      - name: institution
        description: '{{ doc("institution") }}'

unit_tests:
  - name: cooperatives_lower_the_mean_rate
    model: int_decomposition__tax_rates
    description: A quarter of the balance pays nothing.
    given:
      - input: ref('int_decomposition__months')
        format: csv
        rows: |
          reference_month
          2018-01-01
      - input: ref('int_decomposition__members')
        format: csv
        rows: |
          year,lender,balance_months
          2018,a,300
          2018,b,100
      - input: ref('int_lenders__kinds')
        format: csv
        rows: |
          institution,lender_kind
          b,cooperative
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind,csll_pct
          2018-01-01,bank,20
          2018-01-01,cooperative,0
    expect:
      format: csv
      rows: |
        csll_pct
        15

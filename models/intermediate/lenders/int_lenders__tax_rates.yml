models:
  - name: int_lenders__tax_rates
    description: One row per month and kind of lender.
    config:
      meta: {grain: [reference_month, lender_kind]}
    data_tests: [grain]

unit_tests:
  - name: each_kind_pays_its_own_taxes
    model: int_lenders__tax_rates
    description: Only CSLL differs, and cooperatives pay nothing.
    given:
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          cofins_pct,csll_pct,csll_non_bank_pct,csll_payment_pct
          4,20,15,9
      - input: ref('lender_kinds')
        format: csv
        rows: |
          lender_kind,pays_taxes
          bank,true
          cooperative,false
          non_bank,true
          payment,true
    expect:
      format: csv
      rows: |
        lender_kind,cofins_pct,csll_pct
        bank,4,20
        cooperative,0,0
        non_bank,4,15
        payment,4,9

  - name: only_the_taxes_that_a_kind_pays_are_from_memory
    model: int_lenders__tax_rates
    description: A cooperative pays none, and a non-bank not the banks' CSLL.
    given:
      - input: ref('lender_kinds')
        format: csv
        rows: |
          lender_kind,pays_taxes
          cooperative,false
          non_bank,true
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          cofins_pct,irpj_pct,from_memory
          4,25,"[cofins_pct, csll_pct, fgc_pct_am]"
    expect:
      format: csv
      rows: |
        lender_kind,cofins_pct,irpj_pct,from_memory
        cooperative,0,0,[fgc_pct_am]
        non_bank,4,25,"[cofins_pct, fgc_pct_am]"

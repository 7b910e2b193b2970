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

  - name: from_2027_cbs_and_ibs_replace_pis_and_cofins
    model: int_lenders__tax_rates
    description: A rate of 25% outside its base takes 20% of the margin. A finance company gets its own CSLL in the
      second month.
    given:
      - input: ref('lender_kinds')
        format: csv
        rows: |
          lender_kind,taxed_as,pays_taxes
          non_bank,finance_company,true
          cooperative,,false
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,cofins_pct,cbs_ibs_pct,csll_non_bank_pct,csll_finance_company_pct
          2026-12-01,4,0,15,
          2027-01-01,0,25,15,17.5
    expect:
      format: csv
      rows: |
        reference_month,lender_kind,cofins_pct,last_cofins_pct,cbs_ibs_share_pct,csll_pct
        2026-12-01,non_bank,4,4,0,15
        2026-12-01,finance_company,4,4,0,15
        2026-12-01,cooperative,0,0,0,
        2027-01-01,non_bank,0,4,20,15
        2027-01-01,finance_company,0,4,20,17.5
        2027-01-01,cooperative,0,0,0,

models:
  - name: int_pricing__assumptions
    description: |
      One row per portfolio that the user prices.

      What the user left open comes from the book's date and lender: that kind of lender's statutory taxes, the
      lender's own funding or else Selic, and Selic as the target and the opportunity cost, as in Britto and Cerri,
      section 5. A tape without a date takes the latest tax rates and the latest Selic, and is taxed as a bank's.
    data_tests:
      - unique_key:
          name: int_pricing__assumptions_key
          arguments:
            columns: [portfolio]
    columns:
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: confidence
        description: '{{ doc("confidence") }}'
      - name: admin_cost_brl
        description: '{{ doc("admin_cost_brl") }}'
      - name: provision_pct
        description: '{{ doc("provision_pct") }}'
      - name: spread_pct_aa
        description: '{{ doc("spread_pct_aa") }}'
      - name: on_lending
        description: Whether the portfolio is BNDES on-lending.
      - name: pis_pct
        description: '{{ doc("pis_pct") }}'
      - name: cofins_pct
        description: '{{ doc("cofins_pct") }}'
      - name: irpj_pct
        description: '{{ doc("irpj_pct") }}'
      - name: csll_pct
        description: '{{ doc("csll_pct") }}'
      - name: target_raroc_pct
        description: '{{ doc("target_raroc_pct") }}'
      - name: opportunity_pct_aa
        description: '{{ doc("opportunity_pct_aa") }}'
      - name: funding_pct_aa
        description: The funding rate, % a year.
      - name: target_basis
        description: 'Where the target came from: `user`, `selic`, or `paper` when there is neither.'
      - name: funding_basis
        description: 'Where funding came from: `user`, the lender''s `own`, `selic` or `paper`.'

unit_tests:
  - name: a_book_takes_the_taxes_and_selic_of_its_date
    model: int_pricing__assumptions
    description: The user's CSLL stands; the rest is June 2021's.
    given:
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,book_date,csll_pct
          p,2021-06-30,9
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind,cofins_pct,csll_pct
          2021-06-01,bank,4,20
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2021-05-01,3.5
          selic,2022-05-01,12
      - input: ref('int_risk__latest_months')
        rows: []
      - input: ref('int_lenders__kinds')
        rows: []
      - input: ref('icc_by_modality')
        rows: []
      - input: ref('icc')
        rows: []
      - input: ref('paper_portfolios')
        rows: []
    expect:
      format: csv
      rows: |
        cofins_pct,csll_pct,target_raroc_pct,funding_pct_aa,on_lending
        4,9,3.5,3.5,false

models:
  - name: bank_profit
    description: One row per year and bank of bank_credit_cost.
    config:
      contract: {enforced: true}
      meta: {grain: [year, bank]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: bank, data_type: varchar, description: A key of dim_bank.}
      - {name: credit_result_brl, data_type: double, description: Credit's margin plus its taxes.}
      - name: treasury_result_brl
        data_type: double
        description: >
          Income on securities, interbank assets and reserves, with derivatives, exchange variation and hedges, less the
          funding of those assets.
      - {name: services_brl, data_type: double, description: 'Fees, less those counted with card receivables.'}
      - name: other_administrative_brl
        data_type: double
        description: Administrative cost that does not fall on credit, as a negative amount.
      - name: exchange_variation_brl
        data_type: double
        description: Zero. Exchange variation is in treasury_result_brl, with the derivatives that offset it.
      - name: reversals_brl
        data_type: double
        description: Provisions or funding booked negative, which credit counts as no cost.
      - name: other_results_brl
        data_type: double
        description: Turnover taxes, stakes in other firms and other items, less the funding of the bank's other assets.
      - name: reported_profit_brl
        data_type: double
        description: Profit before income tax and profit sharing, as reported.
      - name: unexplained_brl
        data_type: double
        description: The reported profit less all the parts. It is rounding when every line was read.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - name: other_assets_funding_brl
        data_type: double
        description: The part of other_results_brl that funds tax credits, fixed assets and the like, as a negative amount.

unit_tests:
  - name: the_parts_meet_the_reported_profit
    model: bank_profit
    description: Half a year, doubled. FGC is 1 of the 3 of taxes. Treasury is 30 less 50% of a funding expense of 40,
      and other assets bear the 10% that credit leaves.
    given:
      - input: ref('int_decomposition__components')
        format: csv
        rows: |
          year,method,institution,component,amount_brl
          2025,booked,a,margin,5
          2025,booked,a,taxes_and_fgc,3
          2025,booked,a,funding,9
          2025,public,a,margin,9
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,scope,institution,months,treasury_income_brl,funding_expense_brl,credit_funding_share,service_income_brl,card_fees_brl,credit_administrative_brl,card_administrative_brl,administrative_brl,treasury_funding_share,other_results_brl,pretax_profit_brl
          2025,prudential,a,6,30,40,0.4,10,2,4,1,10,0.5,-4,13
      - input: ref('int_decomposition__booked')
        format: csv
        rows: |
          year,scope,institution,fgc_brl,reversals_brl
          2025,prudential,a,1,6
          2025,financial,a,9,9
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        credit_result_brl,treasury_result_brl,services_brl,other_administrative_brl,exchange_variation_brl,reversals_brl,other_results_brl,reported_profit_brl,unexplained_brl,other_assets_funding_brl
        7,20,16,-10,0,6,-16,26,3,-8

  - name: lines_that_miss_the_profit
    model: bank_profit
    description: >
      Of a profit of R$10 million, credit explains 9, and a treasury loss of 6 is made up by other results. A small loan
      book spoils no amount. Bank b's treasury and other results each pass its profit, and cancel.
    given:
      - input: ref('int_decomposition__components')
        format: csv
        rows: |
          year,method,institution,component,amount_brl
          2020,booked,a,margin,9000000
          2020,booked,b,margin,9500000
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          year,institution,months,treasury_income_brl,funding_expense_brl,credit_funding_share,treasury_funding_share,service_income_brl,card_fees_brl,credit_administrative_brl,card_administrative_brl,administrative_brl,other_results_brl,pretax_profit_brl
          2020,a,12,-6000000,0,0,0,0,0,0,0,0,6000000,10000000
          2020,b,12,11000000,0,0,0,0,0,0,0,0,-10500000,10000000
      - input: ref('int_decomposition__booked')
        format: csv
        rows: |
          year,institution,fgc_brl,reversals_brl,flags
          2020,a,0,0,"small_loan_book, exchange_variation"
          2020,b,0,0,"large_hedge, no_member_accounts"
      - {input: ref('result_bounds')}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        unexplained_brl,flags
        1000000,"exchange_variation, treasury_loss, unreconciled"
        0,"large_hedge, no_member_accounts, offsetting_lines"

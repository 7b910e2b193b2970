models:
  - name: loan_final_rates
    description: >
      One row per size of borrower and priced portfolio that is BNDES on-lending.
    config:
      contract: {enforced: true}
      meta: {grain: [portfolio, borrower_size]}
    data_tests: [grain]
    columns:
      - {name: portfolio, data_type: varchar, description: '{{ doc("portfolio") }}'}
      - {name: borrower_size, data_type: varchar, description: Size of the borrower; large ones pay a range of fees.}
      - {name: funding_pct_aa, data_type: double, description: 'The funding rate, % a year.'}
      - {name: bndes_fee_pct_aa, data_type: double, description: "BNDES's fee, % a year."}
      - {name: required_spread_pct_aa, data_type: double, description: "The lender's spread, % a year."}
      - {name: final_rate_pct_aa, data_type: double, description: "The borrower's rate, % a year."}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: the_three_parts_are_added
    model: loan_final_rates
    description: 5 + 1 + 2.53, for on-lending alone.
    given:
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,funding_pct_aa,on_lending
          p,5,true
          cars,5,false
      - input: ref('loan_pricing')
        format: csv
        rows: |
          portfolio,required_spread_pct_aa
          p,2.53
          cars,9
      - input: ref('bndes_fees')
        format: csv
        rows: |
          borrower_size,bndes_fee_pct_aa
          small,1
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,final_rate_pct_aa
        p,8.53

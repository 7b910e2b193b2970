models:
  - name: cost_function_panel
    description: One row per year and bank, those that cannot be used included.
    config:
      contract: {enforced: true}
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("cost_function_bank") }}'}
      - name: tvm_brl
        data_type: double
        description: >
          Securities and interbank assets in December, in reais. With `table_1` it is securities alone.
      - {name: tvm_basis, data_type: varchar, description: Where securities came from.}
      - {name: livre_brl, data_type: double, description: '{{ doc("livre_brl") }}'}
      - {name: livre_basis, data_type: varchar, description: Where free loans came from.}
      - {name: obrig_brl, data_type: double, description: 'Rural and housing loans in December, in reais.'}
      - {name: obrig_basis, data_type: varchar, description: Where earmarked loans came from.}
      - {name: cambio_brl, data_type: double, description: 'Foreign-trade credit in December, in reais.'}
      - {name: cambio_basis, data_type: varchar, description: Where foreign-trade credit came from.}
      - {name: pcap, data_type: double, description: 'Price of capital: fixed capital over permanent assets.'}
      - {name: cap_share, data_type: double, description: Capital's share of cost.}
      - {name: cap_basis, data_type: varchar, description: Where fixed capital came from.}
      - name: ptrab
        data_type: double
        description: 'Price of labour: personnel expense per employee, or per real of assets.'
      - {name: trab_share, data_type: double, description: Labour's share of cost.}
      - {name: trab_basis, data_type: varchar, description: Where personnel expense came from.}
      - name: pope
        data_type: double
        description: >
          Price of operations: operating expense over the assets that are not permanent.
      - {name: ope_share, data_type: double, description: Operations' share of cost.}
      - {name: ope_basis, data_type: varchar, description: Where operating expense came from.}
      - name: pdep
        data_type: double
        description: >
          Price of funds: funding expense net of service income, over all funds raised. With `table_1`, or where only
          they are known, it is over deposits.
      - {name: dep_share, data_type: double, description: Funding's share of cost.}
      - {name: dep_basis, data_type: varchar, description: Where the funding expense came from.}
      - {name: labour_price_basis, data_type: varchar, description: '`per_employee` or `per_real_of_assets`.'}
      - name: cost_brl
        data_type: double
        description: Fixed capital plus the year's personnel, operating and net funding expenses, in reais.
      - name: removed_by
        data_type: varchar
        description: >
          Why the bank-year is not used: `incomplete`, `not_positive` or `meaningless_price`. NULL if it is used.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_bank_that_is_left_out_says_so
    model: cost_function_panel
    description: Only its prices put a bank in doubt.
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          institution,removed_by
          a,meaningless_price
          b,
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        institution,flags
        a,meaningless_prices
        b,

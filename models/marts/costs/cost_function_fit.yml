models:
  - name: cost_function_fit
    description: One row per year.
    config:
      contract: {enforced: true}
      meta: {grain: [year]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: banks, data_type: bigint, description: Banks that have a fitted cost.}
      - name: actual_cost_brl
        data_type: double
        description: >
          The actual cost of the banks that have a fitted one, in reais a year.
      - name: fitted_cost_brl
        data_type: double
        description: >
          The sum of those banks' costs on the function, in reais a year.
      - {name: log_error, data_type: double, description: Root mean square of a bank's ln(fitted / actual).}
      - {name: banks_dropped, data_type: bigint, description: Banks left out for any reason.}
      - name: banks_with_meaningless_prices
        data_type: bigint
        description: >
          Those left out because their funds cost more per real than `cost_function_max_deposit_price`.
      - {name: share_of_loans, data_type: double, description: The fitted banks' share of all banks' loans.}
      - name: basis
        data_type: varchar
        description: '`estimate`, `table_1`, or `public_banks` for a year with too few banks.'
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: only_fitted_banks_are_compared
    model: cost_function_fit
    description: b's 50 is in neither sum, and it has a quarter of the loans.
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,cost_brl,livre_brl,obrig_brl,cambio_brl,removed_by
          2003,a,100,30,0,0,
          2003,b,50,10,0,0,meaningless_price
      - input: ref('int_costs__allocations')
        format: csv
        rows: |
          year,institution,fitted_cost_brl
          2003,a,110
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_costs__coefficients'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        banks,actual_cost_brl,fitted_cost_brl,share_of_loans,banks_with_meaningless_prices
        1,100,110,0.75,1

  - name: the_error_in_logs_and_the_loans_kept
    model: cost_function_fit
    description: Fitted cost is twice the actual. R$6 of R$8 are kept.
    given:
      - input: ref('int_costs__allocations')
        format: csv
        rows: |
          year,institution,fitted_cost_brl
          2020,a,20
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,cost_brl,livre_brl,obrig_brl,cambio_brl,removed_by
          2020,a,10,1,2,3,
          2020,b,1,1,0,0,meaningless_price
          2020,c,1,1,0,0,incomplete
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_costs__coefficients')
        format: csv
        rows: |
          first_year,last_year,term,basis
          2020,2020,lambda,estimate
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        log_error,share_of_loans,banks_with_meaningless_prices,basis
        0.693147,0.75,1,estimate

  - name: a_function_that_fits_poorly_or_is_not_the_inputs_own
    model: cost_function_fit
    description: The stored function gives twice 2020's cost.
    given:
      - input: ref('int_costs__allocations')
        format: csv
        rows: |
          year,institution,fitted_cost_brl
          2020,a,20
          2021,a,10
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year,institution,cost_brl
          2020,a,10
          2021,a,10
      - input: ref('int_costs__coefficients')
        format: csv
        rows: |
          first_year,last_year,term,basis
          2020,2020,lambda,public_banks
          2021,2021,lambda,estimate
      - {input: ref('result_bounds')}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        year,flags
        2020,"no_cost_function, poor_fit"
        2021,

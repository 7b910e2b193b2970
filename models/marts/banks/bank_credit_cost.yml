models:
  - name: bank_credit_cost
    description: One row per year, bank and component.
    config:
      contract: {enforced: true}
      meta: {grain: [year, bank, component]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: bank
        data_type: varchar
        description: A conglomerate's code, as C0010069, or the CNPJ root of a lender in none.
      - {name: component, data_type: varchar, description: '{{ doc("component") }}'}
      - {name: value_pp, data_type: double, description: '{{ doc("value_pp") }}'}
      - {name: mean_balance_brl, data_type: double, description: '{{ doc("mean_balance_brl") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - name: credit_income_pct_aa
        data_type: double
        description: Credit income over the mean loan book, % a year. The five components add up to it.
      - name: amount_brl
        data_type: double
        description: >
          The component, in reais at a yearly pace. It stays when the rates are withheld.
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: only_booked_figures
    model: bank_credit_cost
    description: The ICCs are in icc_decomposition.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_decomposition__components')
        format: csv
        rows: |
          method,value_pp
          booked,1
          public,2
      - {input: ref('dim_bank'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        value_pp
        1

  - name: peers_set_the_bounds
    model: bank_credit_cost
    description: >
      The quartiles are 2 and 3, so the upper fence is 6. The median book is 1,000, and incomes are near 21.
    given:
      - {input: ref('dim_bank'), rows: []}
      - input: ref('int_decomposition__components')
        format: csv
        rows: |
          year,method,institution,component,value_pp,adjusted_icc_pct_aa,mean_balance_brl,flags
          2018,booked,a,margin,1,20,1000,
          2018,booked,b,margin,2,20,1000,
          2018,booked,c,margin,2,22,1000,small_loan_book
          2018,booked,d,margin,3,22,9,
          2018,booked,e,margin,6.5,21,1000,
          2018,booked,f,margin,2,1,1000,
          2018,booked,g,margin,2,21,1000,
          2018,booked,h,margin,3,21,1000,
          2018,booked,i,margin,5.5,21,1000,
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        bank,value_pp,flags
        a,1,
        b,2,
        c,,small_loan_book
        d,,tiny_book
        e,6.5,beyond_peers
        f,,income_not_from_loans
        g,2,
        h,3,
        i,5.5,

  - name: the_fences_are_three_ranges_out
    model: bank_credit_cost
    description: The quartiles are 10 and 14, so the fences are -2 and 26.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_decomposition__components')
        format: csv
        rows: |
          method,institution,value_pp
          booked,a,-3
          booked,b,-1
          booked,c,10
          booked,d,11
          booked,e,12
          booked,f,13
          booked,g,14
          booked,h,25
          booked,i,27
      - {input: ref('dim_bank'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        value_pp,flags
        -3,beyond_peers
        -1,
        10,
        11,
        12,
        13,
        14,
        25,
        27,beyond_peers

  - name: peers_are_of_one_year_component_and_kind
    model: bank_credit_cost
    description: >
      Four banks have a funding of 1 in 2020. A 9 would be beyond them, but each 9 here is of another year, another
      component or another kind of lender, and is alone.
    given:
      - input: ref('int_decomposition__components')
        format: csv
        rows: |
          year,method,institution,component,value_pp
          2020,booked,a,funding,1
          2020,booked,b,funding,1
          2020,booked,c,funding,1
          2020,booked,d,funding,1
          2021,booked,a,funding,9
          2020,booked,a,margin,9
          2020,booked,e,funding,9
      - input: ref('dim_bank')
        format: csv
        rows: |
          bank,lender_kind
          a,bank
          b,bank
          c,bank
          d,bank
          e,cooperative
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        year,bank,component,flags
        2020,a,funding,
        2020,b,funding,
        2020,c,funding,
        2020,d,funding,
        2021,a,funding,
        2020,a,margin,
        2020,e,funding,

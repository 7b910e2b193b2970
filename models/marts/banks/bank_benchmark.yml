models:
  - name: bank_benchmark
    description: One row per quarter and bank, and one for `all`.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, bank]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - name: bank
        data_type: varchar
        description: >
          A conglomerate's code, as C0010069, the CNPJ root of a lender in none, or `all` for their sum.
      - {name: balance_brl, data_type: double, description: "The bank's domestic loans, R$."}
      - name: market_icc_pct_aa
        data_type: double
        description: What its mix of loans costs at the national ICC of each group, % a year. It is not the bank's ICC.
      - {name: default_cost_pp, data_type: double, description: "A year's default cost over the balance, p.p."}
      - name: market_funding_pct_aa
        data_type: double
        description: The national funding cost of that mix, % a year.
      - {name: late_share, data_type: double, description: 'Instalments 15 days late or more, over the balance.'}
      - {name: rate_coverage, data_type: double, description: Share of the balance whose group has a national rate.}
      - name: conglomerate_basis
        data_type: varchar
        description: >
          `financial` to 2024 and `prudential` from 2025. A bank's code and its figures break at the change.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: low_pp, data_type: double, description: '{{ doc("low_pp") }}'}
      - {name: high_pp, data_type: double, description: '{{ doc("high_pp") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: default_cost_follows_the_banks_own_late_share
    model: bank_benchmark
    description: a is late three times as much as b, so 6 and 2 around the national 4.
    given:
      - input: ref('int_banks__books')
        format: csv
        rows: |
          reference_month,bank,ifdata_group,balance_brl,late_brl
          2018-03-01,a,g,100,3
          2018-03-01,b,g,100,1
      - input: ref('int_banks__group_rates')
        format: csv
        rows: |
          reference_month,ifdata_group,rate_pct_am,default_cost_pp
          2018-03-01,g,1,4
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_accounts__short_replies'), rows: []}
      - {input: ref('int_banks__other_loans'), rows: []}
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        bank,market_icc_pct_aa,default_cost_pp
        a,12.682503,6
        b,12.682503,2
        all,12.682503,4

  - name: a_short_quarter_has_no_sum
    model: bank_benchmark
    description: A quarter of the book has no rate.
    given:
      - input: ref('int_accounts__short_replies')
        format: csv
        rows: |
          reference_month,scope,family
          2025-06-01,prudential,credit_pf
      - input: ref('int_banks__books')
        format: csv
        rows: |
          reference_month,conglomerate_basis,bank,ifdata_group,balance_brl,late_brl
          2025-06-01,prudential,C,g,30,0
          2025-06-01,prudential,C,h,10,0
      - input: ref('int_banks__group_rates')
        format: csv
        rows: |
          reference_month,ifdata_group,rate_pct_am,default_cost_pp,low_share,high_share
          2025-06-01,g,2,4,0.9,1.2
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_banks__other_loans'), rows: []}
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        bank,low_pp,high_pp,late_share,rate_coverage,flags
        C,3.6,4.8,0,0.75,"write_off_rule, incomplete_ifdata"

  - name: each_group_has_its_own_market_and_outros_its_own_bank
    model: bank_benchmark
    description: >
      Bank x is alone in both groups, so its default cost is the nation's 2 and 4. Its outros is at 2% a month and its
      other group at 0, which makes 1%. Bank y's outros, and x's of another quarter, are not its own.
    given:
      - input: ref('int_banks__books')
        format: csv
        rows: |
          reference_month,bank,conglomerate_basis,ifdata_group,balance_brl,late_brl
          2020-12-01,x,financial,g,100,1
          2020-12-01,x,financial,outros,100,9
      - input: ref('int_banks__group_rates')
        format: csv
        rows: |
          reference_month,ifdata_group,rate_pct_am,default_cost_pp
          2020-12-01,g,0,2
          2020-12-01,outros,5,4
      - input: ref('int_banks__other_loans')
        format: csv
        rows: |
          reference_month,bank,ifdata_group,rate_pct_am
          2020-12-01,x,outros,2
          2020-12-01,y,outros,8
          2020-09-01,x,outros,8
      - {input: ref('int_accounts__short_replies'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        bank,balance_brl,market_icc_pct_aa,default_cost_pp
        x,200,12.682503,3
        all,200,12.682503,3

  - name: a_benchmark_has_the_doubts_of_the_nations_rates
    model: bank_benchmark
    description: January's national rates rest on a short history.
    given:
      - input: ref('int_banks__books')
        format: csv
        rows: |
          reference_month,bank,balance_brl
          2020-01-01,a,1
          2020-02-01,a,1
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,flags
          2020-01-01,public,total,short_history
          2020-02-01,public,pj,low_coverage
          2020-02-01,contract,total,low_coverage
      - {input: ref('int_accounts__short_replies'), rows: []}
      - {input: ref('int_banks__group_rates'), rows: []}
      - {input: ref('int_banks__other_loans'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        reference_month,bank,flags
        2020-01-01,a,short_history
        2020-01-01,all,short_history
        2020-02-01,a,
        2020-02-01,all,

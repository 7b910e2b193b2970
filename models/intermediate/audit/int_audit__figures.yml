models:
  - name: int_audit__figures
    description: One row per figure and measure that can be checked.
    config:
      meta:
        grain: [mart, measure, reference_month, year, method, institution, subject]
        nullable: [reference_month, year, method, institution, subject]
    data_tests: [grain]

unit_tests:
  - name: shares_that_are_held_to_bounds
    model: int_audit__figures
    description: >
      A product counts once. Unexplained profit is a share of the largest of profit, credit's result and R$1 million.
    given:
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,balance_brl,icc_pct_aa
          2020-01-01,published,total,100,20
          2020-02-01,published,total,150,23
          2020-01-01,public,total,100,19
          2020-02-01,public,total,150,20
      - {input: ref('portfolio_risk'), rows: []}
      - {input: ref('int_audit__histories'), rows: []}
      - {input: ref('icc_by_modality'), rows: []}
      - {input: ref('icc_projection'), rows: []}
      - {input: ref('tpb'), rows: []}
      - {input: ref('icc_decomposition'), rows: []}
      - {input: ref('lender_costs'), rows: []}
      - {input: ref('aumann_shapley_prices'), rows: []}
      - input: ref('cost_function_fit')
        format: csv
        rows: |
          fitted_cost_brl,actual_cost_brl
          3,2
      - {input: ref('bank_credit_cost'), rows: []}
      - input: ref('bank_icc')
        format: csv
        rows: |
          reference_month,bank,product,flags
          2020-03-01,a,personal,misses_the_nation
          2020-03-01,b,personal,few_own_rates
      - {input: ref('bank_rates'), rows: []}
      - {input: ref('bank_benchmark'), rows: []}
      - {input: ref('bank_spread_decomposition'), rows: []}
      - {input: ref('loan_pricing'), rows: []}
      - input: ref('bank_profit')
        format: csv
        rows: |
          bank,unexplained_brl,reported_profit_brl,credit_result_brl,treasury_result_brl,other_results_brl,other_assets_funding_brl
          a,1000000,-4000000,2000000,-3000000,1000000,-1000000
          b,1000000,2000000,-5000000,,,
          c,100000,10,10,,,
      - {input: ref('int_icc__checks'), rows: []}
    expect:
      format: csv
      rows: |
        measure,figure
        icc_pct_aa,20
        funding_pct_aa,
        free_spread_pp,
        rate_coverage,
        icc_pct_aa,23
        funding_pct_aa,
        free_spread_pp,
        rate_coverage,
        icc_pct_aa,19
        funding_pct_aa,
        free_spread_pp,
        rate_coverage,
        icc_pct_aa,20
        funding_pct_aa,
        free_spread_pp,
        rate_coverage,
        fitted_share,1.5
        is_off_the_nation,1
        is_without_tr,0
        unexplained_share,0.25
        unexplained_share,0.2
        unexplained_share,0.1
        offset_share,0.5
        offset_share,
        offset_share,
        treasury_share,-0.75
        treasury_share,
        treasury_share,

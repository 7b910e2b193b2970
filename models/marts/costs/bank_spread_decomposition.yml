models:
  - name: bank_spread_decomposition
    description: >
      One row per year, component and bank that has rates of its own, and one for `all`.
    config:
      contract: {enforced: true}
      meta: {grain: [year, institution, component]}
    data_tests:
      - grain
      - adds_up:
          name: bank_spread_decomposition_components_make_the_spread
          arguments:
            parts: value_pp
            total: spread_pp
            per: [year, institution]
            tolerance: 1.0e-08
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: institution
        data_type: varchar
        description: >
          The bank's CNPJ root, or `all` for the mean of the sample, weighted by free loans.
      - name: component
        data_type: varchar
        description: >
          `fgc`, `reserves_demand`, `reserves_time`, `administrative`, `indirect_taxes`, `direct_taxes`, `default` or
          `residual`.
      - {name: value_pp, data_type: double, description: '{{ doc("value_pp") }}'}
      - {name: share_of_spread, data_type: double, description: 'Its share of the spread, as a fraction.'}
      - name: revenue_allocation_pp
        data_type: double
        description: The component when administrative cost is allocated by revenue, p.p.
      - {name: revenue_allocation_share, data_type: double, description: 'The same, as a share of the spread.'}
      - {name: spread_pp, data_type: double, description: 'The loan rate with IOF less the funding rate, p.p. a year.'}
      - {name: livre_brl, data_type: double, description: '{{ doc("livre_brl") }}'}
      - name: is_in_sample
        data_type: boolean
        description: False for a bank left out of the mean, whose shares may be meaningless.
      - name: basis
        data_type: varchar
        description: >
          Where the loan rate (`3050`, `published_rates` or `credit_income`) and the funding (`swap` or `selic`) came
          from.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: shares_of_the_terms_spread_apply_to_the_annual_one
    model: bank_spread_decomposition
    description: >
      Each component is an eighth of a spread of 40. Bank b has only an approximate rate and is dispersed, so it is
      nowhere.
    given:
      - input: ref('int_spread__components')
        format: csv
        rows: |
          year,institution,allocation,spread,spread_pp,fgc,reserves_demand,reserves_time,administrative,indirect_taxes,direct_taxes,residual,default_cost
          2020,a,aumann_shapley,0.8,40,0.1,0.1,0.1,0.1,0.1,0.1,0.1,0.1
          2020,a,revenue,0.8,40,0.05,0.05,0.05,0.05,0.05,0.05,0.05,0.05
          2020,b,aumann_shapley,0.8,80,0.1,0.1,0.1,0.1,0.1,0.1,0.1,0.1
      - input: ref('int_spread__sample')
        format: csv
        rows: |
          year,institution,livre_brl,criterion
          2020,a,3,selected
          2020,b,1,dispersed
      - input: ref('int_spread__rates')
        format: csv
        rows: |
          year,institution,rate_basis
          2020,a,3050
          2020,b,credit_income
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_series__statutory_rates'), rows: []}
      - {input: ref('aumann_shapley_prices'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        institution,component,value_pp,share_of_spread,revenue_allocation_pp,revenue_allocation_share
        a,fgc,5,0.125,2.5,0.0625
        a,reserves_demand,5,0.125,2.5,0.0625
        a,reserves_time,5,0.125,2.5,0.0625
        a,administrative,5,0.125,2.5,0.0625
        a,indirect_taxes,5,0.125,2.5,0.0625
        a,direct_taxes,5,0.125,2.5,0.0625
        a,residual,5,0.125,2.5,0.0625
        a,default,5,0.125,2.5,0.0625
        all,fgc,5,0.125,2.5,0.0625
        all,reserves_demand,5,0.125,2.5,0.0625
        all,reserves_time,5,0.125,2.5,0.0625
        all,administrative,5,0.125,2.5,0.0625
        all,indirect_taxes,5,0.125,2.5,0.0625
        all,direct_taxes,5,0.125,2.5,0.0625
        all,residual,5,0.125,2.5,0.0625
        all,default,5,0.125,2.5,0.0625

  - name: a_spread_has_the_doubts_of_its_price
    model: bank_spread_decomposition
    description: >
      Bank a's free loans are priced below funding, and are a tenth of the sample. Bank b's securities do not matter,
      and its rate is only approximate, so it has no rows.
    given:
      - input: ref('int_spread__components')
        format: csv
        rows: |
          year,institution,allocation,spread,spread_pp,residual
          2020,a,aumann_shapley,1,10,1
          2020,b,aumann_shapley,1,10,1
      - input: ref('int_spread__sample')
        format: csv
        rows: |
          year,institution,criterion,livre_brl
          2020,a,selected,10
          2020,b,selected,90
      - input: ref('int_spread__rates')
        format: csv
        rows: |
          year,institution,rate_basis
          2020,a,3050
          2020,b,credit_income
      - input: ref('aumann_shapley_prices')
        format: csv
        rows: |
          year,institution,product,flags
          2020,a,livre,below_funding
          2020,b,tvm,negative
      - {input: ref('notice_catalogue')}
      - {input: ref('int_series__statutory_rates'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        institution,component,flags,quality
        a,fgc,below_funding,unreliable
        a,reserves_demand,below_funding,unreliable
        a,reserves_time,below_funding,unreliable
        a,administrative,below_funding,unreliable
        a,indirect_taxes,below_funding,unreliable
        a,direct_taxes,below_funding,unreliable
        a,residual,below_funding,unreliable
        a,default,below_funding,unreliable
        all,fgc,"approximate_loan_rate, below_funding",unreliable
        all,reserves_demand,"approximate_loan_rate, below_funding",unreliable
        all,reserves_time,"approximate_loan_rate, below_funding",unreliable
        all,administrative,"approximate_loan_rate, below_funding",unreliable
        all,indirect_taxes,"approximate_loan_rate, below_funding",unreliable
        all,direct_taxes,"approximate_loan_rate, below_funding",unreliable
        all,residual,"approximate_loan_rate, below_funding",unreliable
        all,default,"approximate_loan_rate, below_funding",unreliable

  - name: a_spread_that_is_not_the_books_is_flagged
    model: bank_spread_decomposition
    description: >
      Every book of 100 earns 1.6 a month, and a quarter more is 2. Bank a has 60 of free loans, b has 70 at 3%, which
      would earn 2.1, and c has 70 at 2.8%.
    given:
      - input: ref('int_spread__components')
        format: csv
        rows: |
          year,institution,allocation,spread,residual
          2025,a,aumann_shapley,1,1
          2025,b,aumann_shapley,1,1
          2025,c,aumann_shapley,1,1
      - input: ref('int_spread__sample')
        format: csv
        rows: |
          year,institution,livre_brl,criterion
          2025,a,60,dispersed
          2025,b,70,dispersed
          2025,c,70,dispersed
      - input: ref('int_spread__rates')
        format: csv
        rows: |
          year,institution,rate_basis,rate_pct_am,credit_brl,monthly_income_brl
          2025,a,published_rates,2,100,1.6
          2025,b,published_rates,3,100,1.6
          2025,c,published_rates,2.8,100,1.6
      - {input: ref('aumann_shapley_prices'), rows: []}
      - {input: ref('int_series__statutory_rates'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        institution,flags
        a,few_free_loans
        a,few_free_loans
        a,few_free_loans
        a,few_free_loans
        a,few_free_loans
        a,few_free_loans
        a,few_free_loans
        a,few_free_loans
        b,rate_beyond_income
        b,rate_beyond_income
        b,rate_beyond_income
        b,rate_beyond_income
        b,rate_beyond_income
        b,rate_beyond_income
        b,rate_beyond_income
        b,rate_beyond_income
        c,
        c,
        c,
        c,
        c,
        c,
        c,
        c,

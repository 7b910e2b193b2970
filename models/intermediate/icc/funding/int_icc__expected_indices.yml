models:
  - name: int_icc__expected_indices
    description: One row per month, credit line, index and term that is priced.
    config:
      meta: {grain: [pricing_month, credit_line, index_name, term_days], nullable: [index_name]}
    data_tests: [grain]

unit_tests:
  - name: curves_come_before_the_trailing_year
    model: int_icc__expected_indices
    description: IPCA is 1.155 / 1.05 - 1, and TLP is half of 4% on top of that. IGP-M has no curve and takes its
      last year, not its month. TR has neither.
    given:
      - input: ref('int_icc__line_terms')
        format: csv
        rows: |
          pricing_month,index_name,term_days
          2020-01-01,cdi,720
          2020-01-01,ipca,720
          2020-01-01,tlp,720
          2020-01-01,igpm,720
          2020-01-01,tjlp,720
          2020-01-01,tr,720
      - input: ref('index_curves')
      - input: ref('int_icc__term_curves')
        format: csv
        rows: |
          pricing_month,term_days,curve_code,rate_pct_aa
          2020-01-01,720,PRE,15.5
          2020-01-01,720,DIC,5
      - input: ref('int_series__indices')
        format: csv
        rows: |
          reference_month,index_name,index_pct_aa,trailing_pct_aa
          2020-01-01,ipca,-8,3
          2020-01-01,igpm,-8,7
          2020-01-01,tjlp,6,9
          2020-01-01,tlp_real,4,9
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,tlp_factor
          2020-01-01,0.5
    expect:
      format: csv
      rows: |
        index_name,index_pct_aa,index_basis
        cdi,15.5,curve
        ipca,10,curve
        tlp,12.2,curve
        igpm,7,trailing_year
        tjlp,6,rate_in_force
        tr,,

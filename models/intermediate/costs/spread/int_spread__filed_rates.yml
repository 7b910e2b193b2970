models:
  - name: int_spread__filed_rates
    description: One row per year and lender with a December 3050.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - {name: pf_share, description: Households' share of the ten modalities' balance.}

unit_tests:
  - name: daily_factors_are_weighted_then_compounded
    model: int_spread__filed_rates
    description: |
      Half of the book at 0.1% a day and half at zero is 1.0005^21 - 1. Terms of 300 and, for the
      overdraft, 30 days.
    given:
      - input: ref('stg_scr3050__lines')
        format: csv
        rows: |
          reference_month,reference_date,institution,periodicity,credit_line,modality_key,interest_pct_aa,operational_pct_aa,granted_brl,balance_brl,term_days
          2018-12-01,2018-12-03,a,diario,pre,free_pf.chqEspecial,28.643404438,0,1,50,
          2018-12-01,2018-12-03,a,diario,pre,free_pj.vendor,0,0,1,50,300
          2018-12-01,2018-12-03,a,diario,pre,free_pj.compror,99,0,1,50,300
          2018-12-01,2018-12-03,a,diario,flu,free_pj.vendor,99,0,1,50,300
      - input: ref('bank_spread_modalities')
    expect:
      format: csv
      rows: |
        rate_pct_am,term_days,pf_share
        1.055267,165,0.5

  - name: each_day_counts_once_whatever_its_balance
    model: int_spread__filed_rates
    description: >
      With a business day a month, a's two days are 0% and 4.04%, whose factors' geometric mean is 2%. Bank b lends at
      0% for the same term.
    overrides: {vars: {business_days_per_year: 12}}
    given:
      - input: ref('bank_spread_modalities')
        format: csv
        rows: |
          modality_key
          m
      - input: ref('stg_scr3050__lines')
        format: csv
        rows: |
          institution,reference_month,reference_date,periodicity,modality_key,credit_line,interest_pct_aa,operational_pct_aa,granted_brl,balance_brl,term_days
          a,2020-12-01,2020-12-01,diario,m,pre,0,0,1,9,30
          a,2020-12-01,2020-12-02,diario,m,pre,60.84372495,0,1,1,30
          b,2020-12-01,2020-12-01,diario,m,pre,0,0,1,1,30
    expect:
      format: csv
      rows: |
        institution,rate_pct_am
        a,2
        b,0

models:
  - name: int_spread__filed_rates
    description: |
      One row per year and lender with a December 3050.

      A bank's monthly rate on the ten prefixed modalities in December, net of IOF. Costa and Nakane,
      section III.5, whose printed formula misplaces the product. Ours: each day's factor is weighted by
      the modalities' balances, and the T days' product is raised to 21 / T. A modality without
      concessions on a day has no rate that day.
    data_tests:
      - unique_key:
          name: int_spread__filed_rates_key
          arguments:
            columns: [year, institution]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: rate_pct_am
        description: '{{ doc("rate_pct_am") }}'
      - name: term_days
        description: '{{ doc("term_days") }}'
      - name: pf_share
        description: Households' share of the ten modalities' balance.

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

models:
  - name: int_pricing__rate_sums
    description: One row per month, lender and kind of contract.
    config:
      meta:
        grain: [reference_month, institution, modality_key, safra_number, index_code, index_percent, currency_code, term_class, has_rate]
    data_tests: [grain]

unit_tests:
  - name: monthly_rates_are_averaged_by_balance
    model: int_pricing__rate_sums
    description: >
      100 at 1% a month and 300 at 2% are 400 at 1.75%. The loan without a rate stands apart.
    given:
      - input: ref('int_risk__scr_loans')
        format: csv
        rows: |
          modality_key,performing_brl,fixed_pct_aa
          m,100,12.682503013
          m,300,26.824179456
          m,50,
          m,0,10
          guarantees,70,10
    expect:
      format: csv
      rows: |
        has_rate,performing_brl,fixed_pct_am
        true,400,1.75
        false,50,

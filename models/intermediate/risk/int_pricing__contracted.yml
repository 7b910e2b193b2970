models:
  - name: int_pricing__contracted
    description: One row per lender, modality and rating of its latest 3040.
    config:
      meta: {grain: [institution, modality_key, rating]}

unit_tests:
  - name: defaulted_loans_are_left_out
    model: int_pricing__contracted
    description: 1% a month is 12.68% a year.
    given:
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          position_id,institution,reference_month,nature_code,is_in_default
          1,a,2020-01-01,1,false
          2,a,2020-01-01,1,true
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2020-01-01
      - input: ref('own_risk_natures')
        format: csv
        rows: |
          nature_code
          1
      - input: ref('int_icc__contract_rates')
        format: csv
        rows: |
          position_id,balance_brl,rate_pct_am,funding_pct_am
          1,100,1,0
          2,100,9,0
      - {input: ref('int_risk__scale'), rows: []}
    expect:
      format: csv
      rows: |
        contracted_spread_pct_aa
        12.682503

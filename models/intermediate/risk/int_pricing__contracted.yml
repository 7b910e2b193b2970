models:
  - name: int_pricing__contracted
    description: |
      One row per lender, modality and rating of its latest 3040.

      The spread that a lender's performing loans of its own risk really pay: contract rate less funding, each
      averaged by balance and then annualised, as in the ICC. It leaves out fees, which a 3040 does not show.
    data_tests:
      - unique_key:
          name: int_pricing__contracted_key
          arguments:
            columns: [institution, modality_key, rating]
    columns:
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: rating
        description: '{{ doc("rating") }}'
      - name: contracted_rate_pct_aa
        description: The rate of a 3040's performing loans, % a year.
      - name: contracted_spread_pct_aa
        description: That rate less its funding, p.p. It is NULL without the curves of the loans' months.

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
      - input: ref('int_risk__scale')
        rows: []
    expect:
      format: csv
      rows: |
        contracted_spread_pct_aa
        12.682503

models:
  - name: int_icc__line_months
    description: One row per month, institution, modality and credit line.
    config:
      meta: {grain: [reference_month, institution, modality_key, credit_line]}
    data_tests: [grain]
    columns:
      - name: rate_pct_aa
        description: Interest and charges on the month's concessions, % a year, without the index.
      - {name: fiscal_pct_aa, description: 'The fiscal charges in that rate, % a year.'}

unit_tests:
  - name: days_and_lenders_are_weighted_by_concessions
    model: int_icc__line_months
    description: |
      Lender a has (20 x 100 + 40 x 300) / 400 = 35. With b's 400 at 15, all has 25. Only the last day's
      balance counts.
    given:
      - input: ref('stg_scr3050__lines')
        format: csv
        rows: |
          institution,reference_month,reference_date,periodicity,interest_pct_aa,fiscal_pct_aa,operational_pct_aa,granted_brl,balance_brl
          a,2020-01-01,2020-01-30,diario,17,2,1,100,900
          a,2020-01-01,2020-01-31,diario,37,2,1,300,1000
          b,2020-01-01,2020-01-31,diario,15,0,0,400,500
      - input: ref('int_scr3050__months')
        format: csv
        rows: |
          institution,reference_month,last_date
          a,2020-01-01,2020-01-31
          b,2020-01-01,2020-01-31
    expect:
      format: csv
      rows: |
        institution,rate_pct_aa,fiscal_pct_aa,balance_brl
        a,35,2,1000
        b,15,0,500
        all,25,1,1500

  - name: a_monthly_line_has_its_own_last_day
    model: int_icc__line_months
    description: The daily lines end on the 30th, and the monthly block is dated the 31st.
    given:
      - input: ref('stg_scr3050__lines')
        format: csv
        rows: |
          institution,reference_month,reference_date,periodicity,modality_key,balance_brl,past_due_90_brl
          a,2020-01-01,2020-01-29,diario,d,900,9
          a,2020-01-01,2020-01-30,diario,d,1000,10
          a,2020-01-01,2020-01-31,mensal,m,50,5
      - input: ref('int_scr3050__months')
        format: csv
        rows: |
          institution,reference_month,last_date
          a,2020-01-01,2020-01-30
    expect:
      format: csv
      rows: |
        institution,modality_key,balance_brl,past_due_90_brl
        a,d,1000,10
        a,m,50,5
        all,d,1000,10
        all,m,50,5

  - name: a_monthly_block_has_its_own_last_day
    model: int_icc__line_months
    description: >
      Lender a's monthly block is dated before its last daily line, and before b's block. Its balance still counts.
    given:
      - input: ref('stg_scr3050__lines')
        format: csv
        rows: |
          institution,reference_month,reference_date,periodicity,modality_key,balance_brl
          a,2020-01-01,2020-01-24,mensal,m,5
          a,2020-01-01,2020-01-31,diario,n,7
          b,2020-01-01,2020-01-31,mensal,m,9
      - input: ref('int_scr3050__months')
        format: csv
        rows: |
          institution,reference_month,last_date
          a,2020-01-01,2020-01-31
          b,2020-01-01,2020-01-31
    expect:
      format: csv
      rows: |
        institution,modality_key,balance_brl
        a,m,5
        a,n,7
        b,m,9
        all,m,14
        all,n,7

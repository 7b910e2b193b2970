models:
  - name: int_icc__funding_notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: safras_without_their_curves
    model: int_icc__funding_notices
    description: January has a curve on one business day of two. Only the latest balance of a contract counts.
    given:
      - input: ref('int_icc__indexed_lines')
        format: csv
        rows: |
          institution,safra_month,funding_source,funding_pct_aa
          a,2020-01-01,swap,9
          a,2020-03-01,swap,9
          a,2020-02-01,tjlp,
          all,2020-02-01,tjlp,
      - input: ref('int_icc__contract_rates')
        format: csv
        rows: |
          position_id,institution,reference_month,safra_month,funding_source,rate_pct_am,funding_pct_am,index_basis,balance_brl
          1,b,2020-01-01,2019-01-01,tlp,1,1,trailing_year,9
          2,b,2020-02-01,2019-01-01,tlp,1,1,trailing_year,7
          3,b,2020-02-01,2018-01-01,tlp,,,,5
      - input: ref('int_curves__calendar')
        format: csv
        rows: |
          calendar_date,is_business_day,is_latest_calendar
          2020-01-02,true,true
          2020-01-03,true,true
          2020-02-03,true,true
          2020-02-04,true,true
          2020-03-02,true,true
          2020-03-07,false,true
      - input: ref('swap_curve_days')
        format: csv
        rows: |
          calendar_date,curve_date,is_carried
          2020-01-02,2020-01-02,false
          2020-02-03,2020-02-03,false
          2020-03-02,2020-03-02,false
    expect:
      format: csv
      rows: |
        code,institution,reference_month,amount_brl
        missing_curve_days,,2020-01-01,
        missing_funding,a,2020-02-01,
        index_fallback,b,2019-01-01,7

  - name: each_lender_has_its_own_latest_balance
    model: int_icc__funding_notices
    description: Lender a last filed in January and b in February. Both took a trailing year for want of a curve.
    given:
      - input: ref('int_icc__contract_rates')
        format: csv
        rows: |
          position_id,institution,reference_month,safra_month,index_name,index_basis,rate_pct_am,funding_pct_am,funding_source,balance_brl
          1,a,2020-01-01,2020-01-01,ipca,trailing_year,1,1,tjlp,5
          2,b,2020-01-01,2020-01-01,ipca,trailing_year,1,1,tjlp,6
          3,b,2020-02-01,2020-01-01,ipca,trailing_year,1,1,tjlp,7
      - {input: ref('int_icc__indexed_lines'), rows: []}
      - {input: ref('int_curves__calendar'), rows: []}
      - {input: ref('swap_curve_days'), rows: []}
    expect:
      format: csv
      rows: |
        code,institution,amount_brl
        index_fallback,a,5
        index_fallback,b,7

models:
  - name: int_quotes__taxes
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: the_law_of_the_day_and_the_next_one
    model: int_quotes__taxes
    description: >
      Quote a runs past the change of 2027, b ends before it, and c begins after it, with the next step ahead. Quote d
      types a Cofins, which keeps the last PIS in force and so meets no change. Quote e types CBS and IBS as well, and f
      is a cooperative's.
    given:
      - input: ref('int_lenders__tax_rates')
        format: csv
        rows: |
          reference_month,lender_kind,pis_pct,cofins_pct,last_pis_pct,last_cofins_pct,cbs_ibs_pct,irpj_pct,csll_pct,capital_ratio_pct
          2026-11-01,bank,1,4,1,4,0,25,20,10.5
          2027-01-01,bank,0,0,1,4,10,25,20,10.5
          2027-02-01,bank,0,0,1,4,10,25,20,10.5
          2027-06-01,bank,0,0,1,4,11,25,21,10.5
          2026-11-01,cooperative,0,0,0,0,0,0,0,10.5
          2027-01-01,cooperative,0,0,0,0,0,0,0,10.5
      - input: ref('int_quotes__inherited')
        format: csv
        rows: |
          quote,law_date,term_months,lender_kind,cofins_pct,cbs_ibs_pct,csll_pct,capital_ratio_pct
          a,2026-11-20,12,,,,,
          b,2026-11-20,1,bank,,,9,17
          c,2027-01-01,12,bank,,,,
          d,2027-01-04,12,bank,3,,20,
          e,2027-01-04,2,bank,3,8,,
          f,2026-11-20,12,cooperative,,,,
    expect:
      format: csv
      rows: |
        quote,pis_cofins_rate,cbs_ibs_rate,income_tax_rate,capital_ratio_pct,later_law_date,later_pis_cofins_rate,later_cbs_ibs_rate,later_income_tax_rate,flags
        a,0.05,0,0.45,10.5,2027-01-01,0,0.1,0.45,"[tax_changes, unknown_lender_kind]"
        b,0.05,0,0.34,17,,,,,[]
        c,0,0.1,0.45,10.5,2027-06-01,0,0.11,0.46,[tax_changes]
        d,0.04,0,0.45,10.5,,,,,[typed_pis_cofins]
        e,0,0.08,0.45,10.5,,,,,[]
        f,0,0,0,10.5,,,,,[]

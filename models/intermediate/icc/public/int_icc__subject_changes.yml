models:
  - name: int_icc__subject_changes
    description: One row per month, and segment or modality.
    config:
      meta: {grain: [reference_month, subject]}
    data_tests: [grain]

unit_tests:
  - name: levels_compare_months_and_concessions_sums
    model: int_icc__subject_changes
    description: >
      June's quarter lent 10 + 20 + 30, after 10 + 10 + 20. May's lacks a December. Prices rose by a tenth in June.
    given:
      - input: ref('int_icc__subject_months')
        format: csv
        rows: |
          subject,reference_month,balance_brl,granted_brl,rate_pct_aa
          t,2025-06-01,55,,20
          t,2026-01-01,,10,
          t,2026-02-01,,10,
          t,2026-03-01,88,20,31
          t,2026-04-01,,10,
          t,2026-05-01,100,20,29
          t,2026-06-01,110,30,30
          u,2026-06-01,1,1,1
      - input: ref('int_series__deflators')
        format: csv
        rows: |
          reference_month,deflator
          2026-05-01,1.1
          2026-06-01,1
    expect:
      format: csv
      rows: |
        balance_change_1m_pct,balance_change_3m_pct,balance_change_12m_pct,real_balance_change_1m_pct,granted_change_1m_pct,granted_change_3m_pct,rate_change_1m_pp,rate_change_3m_pp,rate_change_12m_pp
        ,,,,,,,,
        ,,,,,,,,
        ,,,,0,,,,
        ,,,,100,,,,
        ,,,,-50,,,,
        ,,,,100,,,,
        10,25,100,0,50,50,1,-1,10
        ,,,,,,,,

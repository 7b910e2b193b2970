models:
  - name: int_accounts__semesters
    description: |
      One row per scope, lender or conglomerate, and semester.

      Income accounts accumulate within the semester, so a lender's last filing in one gives its flows. They cover
      the months since the semester began, or, for a new lender, since the last month in which most others filed
      without it.
    data_tests:
      - unique_key:
          name: int_accounts__semesters_key
          arguments:
            columns: [scope, institution, semester_start]
    columns:
      - name: scope
        description: '`individual` for lenders one by one, or `financial` or `prudential` for conglomerates and the
          lenders in none.'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: semester_start
        description: First day of the semester.
      - name: last_month
        description: The lender's last filing in it.
      - name: months
        description: '{{ doc("months") }}'

unit_tests:
  - name: lenders_appear_and_vanish
    model: int_accounts__semesters
    description: One stays, one is last seen in April, and one is first seen in June after missing April.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          institution,reference_month,concept,scope
          stays,2018-04-01,total_assets,individual
          stays,2018-06-01,total_assets,individual
          vanishes,2018-04-01,total_assets,individual
          appears,2018-06-01,total_assets,individual
    expect:
      format: csv
      rows: |
        institution,last_month,months
        stays,2018-06-01,6
        vanishes,2018-04-01,4
        appears,2018-06-01,2

models:
  - name: credit_monthly
    description: One row per month, and segment or modality, for which BCB gives any series.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, subject]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - name: subject
        data_type: varchar
        description: A segment or a `modality_key`. Subjects overlap, so never add them all up.
      - {name: segment, data_type: varchar, description: 'The subject itself, or the cell of a modality.'}
      - {name: modality_key, data_type: varchar, description: 'The subject, if it is a modality.'}
      - {name: balance_brl, data_type: double, description: "What is owed at the month's end."}
      - name: real_balance_brl
        data_type: double
        description: Ours. The balance at the prices of `price_month`, by IPCA. NULL for a month without it.
      - {name: price_month, data_type: date, description: The last month of IPCA in the inputs.}
      - name: balance_to_gdp_pct
        data_type: double
        description: The balance over twelve months of GDP, %. BCB gives it for segments.
      - name: granted_brl
        data_type: double
        description: >
          What was lent in the month. A segment leaves out revolving cards, card instalments and debt consolidation.
      - name: adjusted_granted_brl
        data_type: double
        description: The same with BCB's seasonal adjustment, which is the one to compare between months.
      - {name: rate_pct_aa, data_type: double, description: "BCB's mean rate on the month's new loans, % a year."}
      - name: spread_pp
        data_type: double
        description: BCB's spread of that rate over funding. It gives it for segments.
      - {name: arrears_pct, data_type: double, description: The percentage of the balance that is over 90 days late.}
      - name: icc_pct_aa
        data_type: double
        description: BCB's ICC. The workbook lacks that of modalities, which SGS has.
      - {name: icc_spread_pp, data_type: double, description: "BCB's spread of the ICC, which the workbook also lacks."}
      - name: debt_pct
        data_type: double
        description: Households' debt over twelve months of their income, %, on the rows of `pf`.
      - {name: non_housing_debt_pct, data_type: double, description: The same without housing loans.}
      - name: debt_service_pct
        data_type: double
        description: Households' interest and repayments over their income, %, seasonally adjusted, on the rows of `pf`.
      - {name: non_housing_debt_service_pct, data_type: double, description: The same without housing loans.}
      - {name: public_icc_pct_aa, data_type: double, description: Our estimate of the ICC from public series.}
      - {name: balance_change_1m_pct, data_type: double, description: 'Change in the balance over a month, %.'}
      - {name: balance_change_3m_pct, data_type: double, description: 'Change in the balance over 3 months, %.'}
      - {name: balance_change_12m_pct, data_type: double, description: 'Change in the balance over 12 months, %.'}
      - name: real_balance_change_1m_pct
        data_type: double
        description: Change in the real balance over a month, %.
      - name: real_balance_change_3m_pct
        data_type: double
        description: Change in the real balance over 3 months, %.
      - name: real_balance_change_12m_pct
        data_type: double
        description: Change in the real balance over 12 months, %.
      - {name: granted_change_1m_pct, data_type: double, description: 'Change in concessions over a month, %.'}
      - name: granted_change_3m_pct
        data_type: double
        description: Change in the last 3 months' concessions, on the 3 before, %.
      - name: granted_change_12m_pct
        data_type: double
        description: Change in the last 12 months' concessions, on the 12 before, %.
      - name: adjusted_granted_change_1m_pct
        data_type: double
        description: Change in seasonally adjusted concessions over a month, %.
      - name: adjusted_granted_change_3m_pct
        data_type: double
        description: Change in the last 3 months' seasonally adjusted concessions, on the 3 before, %.
      - name: adjusted_granted_change_12m_pct
        data_type: double
        description: Change in the last 12 months' seasonally adjusted concessions, on the 12 before, %.
      - name: balance_to_gdp_change_1m_pp
        data_type: double
        description: Change in the balance over GDP over a month, p.p.
      - name: balance_to_gdp_change_3m_pp
        data_type: double
        description: Change in the balance over GDP over 3 months, p.p.
      - name: balance_to_gdp_change_12m_pp
        data_type: double
        description: Change in the balance over GDP over 12 months, p.p.
      - {name: rate_change_1m_pp, data_type: double, description: 'Change in the new-loan rate over a month, p.p.'}
      - {name: rate_change_3m_pp, data_type: double, description: 'Change in the new-loan rate over 3 months, p.p.'}
      - {name: rate_change_12m_pp, data_type: double, description: 'Change in the new-loan rate over 12 months, p.p.'}
      - {name: spread_change_1m_pp, data_type: double, description: 'Change in the new-loan spread over a month, p.p.'}
      - {name: spread_change_3m_pp, data_type: double, description: 'Change in the new-loan spread over 3 months, p.p.'}
      - name: spread_change_12m_pp
        data_type: double
        description: Change in the new-loan spread over 12 months, p.p.
      - {name: arrears_change_1m_pp, data_type: double, description: 'Change in arrears over a month, p.p.'}
      - {name: arrears_change_3m_pp, data_type: double, description: 'Change in arrears over 3 months, p.p.'}
      - {name: arrears_change_12m_pp, data_type: double, description: 'Change in arrears over 12 months, p.p.'}
      - {name: icc_change_1m_pp, data_type: double, description: "Change in BCB's ICC over a month, p.p."}
      - {name: icc_change_3m_pp, data_type: double, description: "Change in BCB's ICC over 3 months, p.p."}
      - {name: icc_change_12m_pp, data_type: double, description: "Change in BCB's ICC over 12 months, p.p."}
      - {name: debt_change_1m_pp, data_type: double, description: "Change in households' debt over a month, p.p."}
      - {name: debt_change_3m_pp, data_type: double, description: "Change in households' debt over 3 months, p.p."}
      - {name: debt_change_12m_pp, data_type: double, description: "Change in households' debt over 12 months, p.p."}
      - name: debt_service_change_1m_pp
        data_type: double
        description: Change in households' debt service over a month, p.p.
      - name: debt_service_change_3m_pp
        data_type: double
        description: Change in households' debt service over 3 months, p.p.
      - name: debt_service_change_12m_pp
        data_type: double
        description: Change in households' debt service over 12 months, p.p.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_break_flags_twelve_months_of_its_modality
    model: credit_monthly
    description: >
      Modality m was reclassified in January 2025. A subject also has the doubts of its ICCs, and no lender's.
    given:
      - input: ref('int_icc__subject_changes')
        format: csv
        rows: |
          reference_month,subject,balance_change_1m_pct,flags
          2024-12-01,m,1,
          2025-12-01,m,2,
          2026-01-01,m,3,
          2025-12-01,total,4,write_off_rule
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment
          m,free_pf
      - input: ref('int_icc__breaks')
        format: csv
        rows: |
          reference_month,modality_key
          2025-01-01,m
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,icc_pct_aa,flags
          2025-12-01,public,total,24,short_history
          2025-12-01,published,total,25,
          2025-12-01,official,total,30,open_month
      - input: ref('icc_by_modality')
        format: csv
        rows: |
          reference_month,method,modality_key,icc_pct_aa
          2026-01-01,public,m,17
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        segment,modality_key,balance_change_1m_pct,public_icc_pct_aa,flags
        free_pf,m,1,,
        free_pf,m,2,,reclassified
        free_pf,m,3,17,
        total,,4,24,"write_off_rule, short_history"

models:
  - name: int_icc__subject_months
    description: One row per month, and segment or modality.
    config:
      meta: {grain: [reference_month, subject]}
    data_tests: [grain]

unit_tests:
  - name: the_non_revolving_total_is_its_two_parts
    model: int_icc__subject_months
    description: >
      Households keep BCB's 7, and not their modality's 9. Companies sum theirs, without the card. Arrears are 4 + 2 +
      10 of 400.
    given:
      - input: ref('int_icc__subject_series')
        format: csv
        rows: |
          reference_month,subject,granted_brl,arrears_pct
          2025-06-01,free_non_revolving,,
          2025-06-01,free_non_revolving_pf,7,
          2025-06-01,free_non_revolving_pj,,
          2025-06-01,total,90,5
          2025-06-01,purchases,20,
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl,granted_brl,past_due_90_brl
          2025-06-01,a,100,9,4
          2025-06-01,b,100,10,2
          2025-06-01,c,200,20,10
          2025-06-01,card,100,90,40
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          free_non_revolving_pf,a
          free_non_revolving_pj,b
          free_non_revolving_pj,c
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,days_in_arrears_most,days_in_arrears_fewest
          2025-06-01,315,270
    expect:
      format: csv
      rows: |
        subject,balance_brl,granted_brl,arrears_pct,flags
        free_non_revolving,400,37,4,write_off_rule
        free_non_revolving_pf,100,7,4,write_off_rule
        free_non_revolving_pj,300,30,4,write_off_rule
        total,,90,5,write_off_rule
        purchases,,20,,

  - name: modalities_that_lack_most_of_the_balance_give_no_sum
    model: int_icc__subject_months
    description: Only a tenth of the balance has concessions and arrears.
    given:
      - input: ref('int_icc__subject_series')
        format: csv
        rows: |
          reference_month,subject
          2020-06-01,free_non_revolving
          2020-06-01,free_non_revolving_pj
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl,granted_brl,past_due_90_brl
          2020-06-01,a,100,9,4
          2020-06-01,b,10,3,1
          2020-06-01,c,90,,
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          free_non_revolving_pf,a
          free_non_revolving_pj,b
          free_non_revolving_pj,c
      - {input: ref('int_series__statutory_rates'), rows: []}
    expect:
      format: csv
      rows: |
        subject,balance_brl,granted_brl,arrears_pct
        free_non_revolving,200,,
        free_non_revolving_pj,100,,

models:
  - name: new_loan_rates
    description: One row per month and segment for which BCB gives a new-loan rate.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, segment]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - name: rate_pct_aa
        data_type: double
        description: >
          BCB's mean rate on the month's new loans, % a year.
      - {name: spread_pp, data_type: double, description: BCB's spread of that rate over funding.}
      - name: granted_brl
        data_type: double
        description: What was lent in the month. A non-revolving segment without a series sums its modalities.
      - {name: arrears_pct, data_type: double, description: The percentage of the balance that is over 90 days late.}
      - {name: gap_to_icc_pp, data_type: double, description: The new-loan rate less BCB's ICC.}
      - {name: icc_pct_aa, data_type: double, description: BCB's ICC.}
      - name: repricing_pp
        data_type: double
        description: Ours. How far the ICC would still move if new loans kept today's rates and the mix stayed as it is.
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: bcbs_series_or_the_modalities_sums
    model: new_loan_rates
    description: Concessions are in millions. The non-revolving segment sums its modalities.
    given:
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_rate_code,sgs_concessions_code,sgs_arrears_code,sgs_icc_code
          total,1,2,3,4
          free_non_revolving,1,,,
          pf,9,2,3,4
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2025-06-01,1,33
          2025-06-01,2,7
          2025-06-01,3,4
          2025-06-01,4,24
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,granted_brl,balance_brl,past_due_90_brl
          2025-06-01,m,30,200,5
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          free_non_revolving,m
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_icc__repricing')
        format: csv
        rows: |
          reference_month,segment,repricing_pp
          2025-06-01,total,1.5
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,days_in_arrears_most,days_in_arrears_fewest
          2025-06-01,315,270
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        segment,granted_brl,arrears_pct,gap_to_icc_pp,repricing_pp,flags
        total,7000000,4,9,1.5,write_off_rule
        free_non_revolving,30,2.5,,,write_off_rule

  - name: modalities_that_lack_most_of_the_balance_give_no_sum
    model: new_loan_rates
    description: Only a tenth of the balance has concessions and arrears.
    given:
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_rate_code
          free_non_revolving,1
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2025-06-01,1,33
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,granted_brl,balance_brl,past_due_90_brl
          2025-06-01,m,3,10,1
          2025-06-01,n,,90,
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          free_non_revolving,m
          free_non_revolving,n
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_icc__repricing'), rows: []}
      - {input: ref('int_series__statutory_rates'), rows: []}
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        rate_pct_aa,granted_brl,arrears_pct
        33,,

  - name: a_segment_sums_only_its_own_modalities
    model: new_loan_rates
    description: Free non-revolving credit has m, with 10 lent and 2 of 100 late, and not the card.
    given:
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_rate_code
          free_non_revolving,1
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2020-01-01,1,30
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          free_non_revolving,m
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl,granted_brl,past_due_90_brl
          2020-01-01,m,100,10,2
          2020-01-01,card,100,90,40
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_icc__repricing'), rows: []}
      - {input: ref('int_series__statutory_rates'), rows: []}
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        granted_brl,arrears_pct
        10,2

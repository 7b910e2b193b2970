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
        description: What was lent in the month, as in credit_monthly.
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
  - name: the_segments_that_have_a_rate
    model: new_loan_rates
    description: >
      The gap is 33 less 24. A modality has no row, and what is still to reprice brings the doubts of `public`.
    given:
      - input: ref('int_icc__subject_months')
        format: csv
        rows: |
          reference_month,subject,rate_pct_aa,icc_pct_aa,granted_brl,flags
          2025-06-01,total,33,24,7,write_off_rule
          2025-06-01,pj,20,18,3,
          2025-06-01,pf,,28,4,
          2025-06-01,m,50,40,1,
      - input: ref('segments')
        format: csv
        rows: |
          segment
          total
          pf
          pj
      - input: ref('int_icc__repricing')
        format: csv
        rows: |
          reference_month,segment,repricing_pp
          2025-06-01,total,1.5
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,segment,method,flags
          2025-06-01,total,public,short_history
          2025-06-01,pj,public,short_history
          2025-06-01,pj,published,revised_figure
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        segment,granted_brl,gap_to_icc_pp,repricing_pp,flags
        total,7,9,1.5,"write_off_rule, short_history"
        pj,3,2,,revised_figure

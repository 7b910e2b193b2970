models:
  - name: int_tpb__candidates
    description: >
      One row per concession that is still a candidate, and one per 3040 file and criterion for those removed. It holds
      borrowers' identifiers.
    config:
      meta:
        grain: [document_id, removed_by, position]
        nullable: [removed_by, position]
        checked_in_a_build: reference_month = (select max(reference_month) from staging.stg_scr3040__filings)
    data_tests: [grain]

unit_tests:
  - name: each_criterion_at_its_boundary
    model: int_tpb__candidates
    description: |
      Each loan is in a file of its own. The outstanding one was granted in the month before, so it is no concession.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          document_id,reference_month,borrower_id,client_type,modality_code,origin_code,currency_code,granted_on,matures_on,nature_code
          31 days,2018-03-01,prime,2,215,199,790,2018-03-01,2018-04-01,1
          30 days,2018-03-01,prime,2,215,199,790,2018-03-01,2018-03-31,1
          a day short of two years,2018-03-01,prime,2,216,199,790,2018-03-31,2020-03-30,1
          two years,2018-03-01,prime,2,216,199,790,2018-03-31,2020-03-31,1
          open-ended,2018-03-01,prime,2,215,199,790,2018-03-01,,1
          a person,2018-03-01,prime,1,215,199,790,2018-03-01,2018-09-01,1
          revolving,2018-03-01,prime,2,217,199,790,2018-03-01,2018-09-01,1
          earmarked,2018-03-01,prime,2,215,201,790,2018-03-01,2018-09-01,1
          dollars,2018-03-01,prime,2,215,199,220,2018-03-01,2018-09-01,1
          outstanding,2018-03-01,prime,2,215,199,790,2018-02-28,2018-09-01,1
          bought,2018-03-01,prime,2,215,199,790,2018-03-01,2018-09-01,4
      - input: ref('tpb_criteria')
      - input: ref('tpb_modalities')
    expect:
      format: csv
      rows: |
        document_id,removed_by
        31 days,
        30 days,term
        a day short of two years,
        two years,term
        open-ended,term
        a person,not_company
        revolving,modality
        earmarked,earmarked
        dollars,currency
        bought,nature

  - name: removed_loans_are_summed_by_criterion
    model: int_tpb__candidates
    description: One loan was bought, and two are to people.
    given:
      - input: ref('tpb_criteria')
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,granted_on,nature_code,client_type,granted_brl
          2020-01-01,2020-01-10,2,2,1
          2020-01-01,2020-01-10,1,1,2
          2020-01-01,2020-01-10,1,1,4
      - {input: ref('tpb_modalities'), rows: []}
    expect:
      format: csv
      rows: |
        removed_by,operations,granted_brl
        nature,1,1
        not_company,2,6

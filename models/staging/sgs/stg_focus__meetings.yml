models:
  - name: stg_focus__meetings
    description: One row per survey day and meeting.
    config:
      meta: {grain: [surveyed_on, meeting_date]}
    data_tests: [grain]

unit_tests:
  - name: meetings_are_45_days_apart
    model: stg_focus__meetings
    description: The third is on day 120. The later file wins.
    given:
      - {input: ref('raw_focus__files'), rows: []}
      - input: source('landed', 'focus__rows')
        format: csv
        rows: |
          file_name,line,meeting_year,meeting_number,target_pct_aa
          a,1,2026,3,14
          b,1,2026,3,14.5
    expect:
      format: csv
      rows: |
        meeting_date,target_pct_aa
        2026-04-30,14.5

  - name: each_survey_keeps_its_own_median
    model: stg_focus__meetings
    description: Two days were asked about the first meeting of 2026.
    given:
      - input: source('landed', 'focus__rows')
        format: csv
        rows: |
          file_name,line,surveyed_on,meeting_year,meeting_number,target_pct_aa
          f,1,2025-12-01,2026,1,15
          f,2,2025-12-02,2026,1,14.5
      - {input: ref('raw_focus__files'), rows: []}
    expect:
      format: csv
      rows: |
        surveyed_on,meeting_date,target_pct_aa
        2025-12-01,2026-01-30,15
        2025-12-02,2026-01-30,14.5

  - name: the_published_base_wins_and_a_conflict_is_kept
    model: stg_focus__meetings
    description: File z has only the last five days' answers. Files a and b disagree about the second meeting.
    given:
      - input: source('landed', 'focus__rows')
        format: csv
        rows: |
          file_name,line,meeting_year,meeting_number,base,target_pct_aa
          a,1,2026,1,0,15
          z,1,2026,1,1,14
          a,2,2026,2,0,13
          b,2,2026,2,0,12
      - {input: ref('raw_focus__files'), rows: []}
    expect:
      format: csv
      rows: |
        target_pct_aa,conflicting_files
        15,
        12,"[a, b]"

models:
  - name: int_behaviour__moves
    description: One row per month, lender and kind of move, or per loan where the move is an event of its life.
    config:
      meta:
        grain: [reference_month, institution, modality_key, from_state, to_state, from_stage, to_stage, was_default, is_default, exit_kind, is_renegotiation, loan_key, safra_month]
        nullable: [from_state, from_stage, to_stage, was_default, exit_kind, loan_key, safra_month]
        checked_in_a_build: "false"
    data_tests: [grain]

unit_tests:
  - name: only_events_keep_their_keys
    model: int_behaviour__moves
    description: >
      Loans a and b stay current, b under another key, and are summed. Loan c defaults, d is absent, e recovers 30 of
      its write-off, and n is new. January's loans are all entries.
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          institution,reference_month,previous_month,is_consecutive
          l,2025-01-01,,false
          l,2025-02-01,2025-01-01,true
      - input: ref('int_behaviour__links')
        format: csv
        rows: |
          institution,reference_month,loan_key,next_key,is_renegotiation
          l,2025-02-01,b,b2,false
      - input: ref('int_behaviour__loans')
        format: csv
        rows: |
          institution,reference_month,loan_key,granted_on,balance_brl,written_off_brl,state,is_default,is_renegotiated
          l,2025-01-01,a,,10,0,current,false,false
          l,2025-02-01,a,,9,0,current,false,false
          l,2025-01-01,b,,20,0,current,false,false
          l,2025-02-01,b,,0,0,exit,false,false
          l,2025-02-01,b2,,18,0,current,false,false
          l,2025-01-01,c,,40,0,61-90,false,false
          l,2025-02-01,c,,41,0,over_90,true,false
          l,2025-01-01,d,,50,0,current,false,false
          l,2025-01-01,e,,0,100,written_off,true,false
          l,2025-02-01,e,,0,70,written_off,true,false
          l,2025-02-01,n,2025-02-14,60,0,current,false,false
    expect:
      format: csv
      rows: |
        reference_month,from_state,to_state,loan_key,safra_month,loans,from_brl,to_brl
        2025-01-01,,current,a,,1,,10
        2025-01-01,,current,b,,1,,20
        2025-01-01,,61-90,c,,1,,40
        2025-01-01,,current,d,,1,,50
        2025-01-01,,written_off,e,,1,,100
        2025-02-01,current,current,,,2,30,27
        2025-02-01,61-90,over_90,c,,1,40,41
        2025-02-01,current,missing,d,,1,50,
        2025-02-01,written_off,written_off,e,,1,100,70
        2025-02-01,,current,n,2025-02-01,1,,60

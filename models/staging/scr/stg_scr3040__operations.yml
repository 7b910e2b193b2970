models:
  - name: stg_scr3040__operations
    description: |
      One row per operation or aggregate of each lender's latest 3040 for each month. It holds borrowers'
      identifiers.

      The active portfolio is buckets v110 to v290 of modalities 01 to 13; limits, undrawn credit and write-offs are
      not in it. BCB's equivalence adds card receivables (1402, 1403). Aggregates give only the group of their
      origin (0100, 0200), which is read as the group's "others". As in BCB's arrears, an operation with any
      instalment over 90 days late is past due whole, and so is an aggregate whose DesempOp says that all of its
      operations are.
    data_tests:
      - unique_key:
          name: stg_scr3040__operations_key
          arguments:
            columns: [document_id, position]
          config:
            where: document_id = (select arg_max(document_id, reference_date) from raw.raw_scr3040__files)
    columns:
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: position
        description: '{{ doc("position") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: is_aggregate
        description: '{{ doc("is_aggregate") }}'
      - name: borrower_id
        description: '{{ doc("borrower_id") }}'
      - name: contract_id
        description: The lender's code for the contract. Confidential.
      - name: client_type
        description: '{{ doc("client_type") }}'
      - name: client_size
        description: '{{ doc("client_size") }}'
      - name: modality_code
        description: '{{ doc("modality_code") }}'
      - name: nature_code
        description: '{{ doc("nature_code") }}'
      - name: origin_code
        description: '{{ doc("origin_code") }}'
      - name: index_code
        description: '{{ doc("index_code") }}'
      - name: index_percent
        description: '{{ doc("index_percent") }}'
      - name: currency_code
        description: '{{ doc("currency_code") }}'
      - name: fixed_pct_aa
        description: '{{ doc("fixed_pct_aa") }}'
      - name: granted_on
        description: '{{ doc("granted_on") }}'
      - name: matures_on
        description: '{{ doc("matures_on") }}'
      - name: granted_brl
        description: '{{ doc("granted_brl") }}'
      - name: rating
        description: '{{ doc("rating") }}'
      - name: stage
        description: '{{ doc("stage") }}'
      - name: provision_brl
        description: '{{ doc("provision_brl") }}'
      - name: operations
        description: '{{ doc("operations") }}'
      - name: is_written_off
        description: '{{ doc("is_written_off") }}'
      - name: days_late
        description: '{{ doc("days_late") }}'
      - name: special_codes
        description: '{{ doc("special_codes") }}'
      - name: guarantees
        description: '{{ doc("guarantees") }}'
      - name: information
        description: '{{ doc("information") }}'
      - name: is_problem_asset
        description: Whether the lender marks it as a problem asset.
      - name: contingent_brl
        description: What an operation outside the loan book stands at, such as a guarantee given, R$.
      - name: undrawn_brl
        description: Unused limit and credit still to be released, R$.
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: past_due_90_brl
        description: '{{ doc("past_due_90_brl") }}'

unit_tests:
  - name: the_active_portfolio_leaves_out_limits_and_write_offs
    model: stg_scr3040__operations
    description: 100 not yet due and 20 late count; a limit, a write-off, a guarantee and a superseded file do not.
    given:
      - input: ref('raw_scr3040__operations')
        format: csv
        rows: |
          document_id,position,Mod,OrigemRec,v20,v110_to_199,v205_to_230,v240_to_290,v310
          a,1,203,199,1000,100,0,20,5
          a,2,1511,100,0,70,0,0,0
          old,1,203,199,0,9,0,0,0
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id,is_current
          a,true
          old,false
    expect:
      format: csv
      rows: |
        position,origin_code,balance_brl,past_due_90_brl,undrawn_brl,contingent_brl
        1,199,120,120,1000,0
        2,199,0,0,0,70
  - name: card_receivables_count_and_a_late_aggregate_is_late_whole
    model: stg_scr3040__operations
    description: Interbank on-lending (1401) is no credit to the public. Only DesempOp 05 makes the 90 not yet due
      late.
    given:
      - input: ref('raw_scr3040__operations')
        format: csv
        rows: |
          document_id,position,Mod,is_aggregate,DesempOp,v110_to_199,v205_to_230,v240_to_290
          a,1,1402,false,,5,0,0
          a,2,1401,false,,5,0,0
          a,3,203,true,5,90,0,10
          a,4,203,true,4,90,0,0
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id,is_current
          a,true
    expect:
      format: csv
      rows: |
        position,balance_brl,past_due_90_brl
        1,5,0
        2,0,0
        3,100,100
        4,90,0
  - name: a_run_that_counts_in_part_is_summed_by_bucket
    model: stg_scr3040__operations
    description: Without v290, the late buckets are 1 + 2.
    overrides:
      vars:
        scr3040_active_buckets: [240, 245]
    given:
      - input: ref('raw_scr3040__operations')
        format: csv
        rows: |
          document_id,Mod,v240,v245,v290,v240_to_290
          a,203,1,2,4,7
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id,is_current
          a,true
    expect:
      format: csv
      rows: |
        balance_brl
        3

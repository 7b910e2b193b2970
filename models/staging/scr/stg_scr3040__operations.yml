models:
  - name: stg_scr3040__operations
    description: >
      One row per operation or aggregate of each lender's latest 3040 for each month. It holds borrowers' identifiers.
    config:
      meta:
        grain: [document_id, position]
        checked_in_a_build: document_id = (select arg_max(document_id, reference_date) from raw.raw_scr3040__files)
    data_tests:
      - grain: {config: {enabled: true}}
    columns:
      - {name: position, description: Ordinal of the operation or aggregate in its file.}
      - {name: is_aggregate, description: 'True for the totals (Agreg) of small clients, which have no rate or date.'}
      - {name: borrower_id, description: The borrower's CPF or CNPJ root. Confidential; it reaches no mart.}
      - {name: contract_id, description: The lender's code for the contract. Confidential.}
      - {name: client_type, description: 'Client type (Tp): odd for people, even for companies.'}
      - {name: client_size, description: 'Size of a company (4 is large), or income band of a person.'}
      - {name: modality_code, description: '3040 modality (Mod), without leading zeros.'}
      - {name: origin_code, description: 'Origin of the funds (OrigemRec): 1xx free, 2xx earmarked.'}
      - {name: index_percent, description: Percentage of the index that the loan pays.}
      - {name: fixed_pct_aa, description: 'Prefixed part of the interest, % a year, without charges.'}
      - {name: matures_on, description: Maturity; NULL if open-ended.}
      - {name: stage, description: 'Stage under Resolução 4.966, 1 to 3, from 2025.'}
      - {name: is_written_off, description: Whether some of it was written off in the last twelve months.}
      - {name: days_late, description: Days late; zero when the 3040 gives none.}
      - {name: guarantees, description: "The operation's guarantee types, separated by `;`."}
      - name: information
        description: The operation's additional information, as `type` or `type=identifier`, separated by `;`.
      - {name: is_problem_asset, description: Whether the lender marks it as a problem asset.}
      - name: contingent_brl
        description: What an operation outside the loan book stands at, such as a guarantee given, R$.
      - {name: undrawn_brl, description: 'Unused limit and credit still to be released, R$.'}
      - {name: past_due_90_brl, description: 'Balance of the loans that are more than 90 days late, in reais.'}

unit_tests:
  - name: the_active_portfolio_leaves_out_limits_and_write_offs
    model: stg_scr3040__operations
    description: 100 not yet due and 20 late count; a limit, a write-off, a guarantee and a superseded file do not.
    given:
      - {input: ref('raw_scr3040__files'), rows: []}
      - input: source('landed', 'scr3040__operations')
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
      - {input: ref('raw_scr3040__files'), rows: []}
      - input: source('landed', 'scr3040__operations')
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
      - {input: ref('raw_scr3040__files'), rows: []}
      - input: source('landed', 'scr3040__operations')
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

  - name: limits_write_offs_and_aggregates
    model: stg_scr3040__operations
    description: Four buckets are undrawn. An aggregate is at least one operation.
    given:
      - {input: ref('raw_scr3040__files'), rows: []}
      - input: source('landed', 'scr3040__operations')
        format: csv
        rows: |
          document_id,mod,is_aggregate,qtdop,v20,v40,v60,v80,v310,diaatraso
          d,203,false,,1,2,4,8,0.5,
          d,203,true,7,,,,,0,3
          d,203,true,0,,,,,,
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id,is_current
          d,true
    expect:
      format: csv
      rows: |
        operations,undrawn_brl,is_written_off,days_late
        1,15,true,0
        7,0,false,3
        1,0,false,0
  - name: three_buckets_are_written_off
    model: stg_scr3040__operations
    description: They are v310, v320 and v330, and an absent one is zero.
    given:
      - {input: ref('raw_scr3040__files'), rows: []}
      - input: source('landed', 'scr3040__operations')
        format: csv
        rows: |
          document_id,v310,v320,v330
          d,1,2,4
          d,,,
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id,is_current
          d,true
    expect:
      format: csv
      rows: |
        written_off_brl
        7
        0

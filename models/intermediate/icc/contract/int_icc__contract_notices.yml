models:
  - name: int_icc__contract_notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: each_fault_of_a_position
    model: int_icc__contract_notices
    description: Modality 999 is unknown. An aggregate needs no date or rate.
    given:
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          position_id,document_id,modality_code,rule_kind,is_aggregate,safra_month,has_fixed_rate,balance_brl
          1,d,999,remainder,false,2020-01-01,true,1
          2,d,203,bcb,false,,false,2
          3,d,203,bcb,false,2020-01-01,true,4
          4,d,203,bcb,true,,false,8
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id
          d
      - input: ref('int_icc__contract_rates')
        format: csv
        rows: |
          position_id,safra_month,rate_pct_am
          1,2020-01-01,1
          3,2020-01-01,
      - input: ref('scr3040_codes')
        format: csv
        rows: |
          attribute,code
          Mod,203
      - input: ref('int_scr3040__vanished')
        format: csv
        rows: |
          document_id,balance_brl
          d,16
      - {input: ref('int_scr3040__repeated'), rows: []}
    expect:
      format: csv
      rows: |
        code,amount_brl
        unknown_code,1
        sent_to_outros,1
        impossible_date,2
        impossible_rate,2
        missing_index,4
        vanished_loans,16

  - name: a_code_is_known_only_for_its_own_attribute
    model: int_icc__contract_notices
    description: Code 11 is an index and no modality. The vanished loans are those of file g.
    given:
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          position_id,document_id,is_aggregate,modality_code,balance_brl
          1,d,true,11,5
      - input: ref('scr3040_codes')
        format: csv
        rows: |
          attribute,code
          Indx,11
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id,file_name
          d,f
          e,g
      - input: ref('int_scr3040__vanished')
        format: csv
        rows: |
          document_id,operations,balance_brl
          e,1,7
      - {input: ref('int_icc__contract_rates'), rows: []}
      - {input: ref('int_scr3040__repeated'), rows: []}
    expect:
      format: csv
      rows: |
        code,file_name,amount_brl
        unknown_code,f,5
        vanished_loans,g,7

  - name: loans_outside_the_3050_and_loans_filed_twice
    model: int_icc__contract_notices
    description: Two like findings are one notice, of R$3 and R$4.
    given:
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          position_id,document_id,rule_kind,nature_code,is_aggregate,balance_brl
          1,d,outside_3050,34,true,5
      - input: ref('stg_scr3040__filings')
        format: csv
        rows: |
          document_id,file_name
          d,f
      - input: ref('int_scr3040__repeated')
        format: csv
        rows: |
          document_id,operations,balance_brl
          d,2,3
          d,2,4
      - {input: ref('int_icc__contract_rates'), rows: []}
      - {input: ref('int_scr3040__vanished'), rows: []}
      - {input: ref('scr3040_codes'), rows: []}
    expect:
      format: csv
      rows: |
        code,amount_brl,parameters
        nature_outside_3050,5,{nature=34}
        repeated_operation,7,{loans=2}

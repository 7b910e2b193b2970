models:
  - name: int_scr3040__matched_rules
    description: One row per kind of loan.
    config:
      meta: {grain: [nature_code, origin_code, client_type, modality_code, marks], nullable: [nature_code]}
    data_tests: [grain]
    columns:
      - {name: bcb_rule, description: Number of BCB's equivalence rule; NULL for one of ours.}

unit_tests:
  - name: the_first_matching_rule_wins
    model: int_scr3040__matched_rules
    description: A range, an inverted list, a required and a forbidden mark, and the remainder.
    given:
      - input: ref('int_scr3040__positions')
        format: csv
        rows: |
          nature_code,origin_code,client_type,modality_code,special_codes
          1,202,2,550,
          1,199,2,801,17
          1,199,2,802,
          1,202,2,803,17
      - input: ref('int_scr3040__marks')
        format: csv
        rows: |
          special_codes,marks
          ,plain
          17,regulated
      - input: ref('scr3040_equivalence')
        format: csv
        rows: |
          precedence,modality_key,natures,origins,client_types,modality_codes,requires,forbids
          1,bndes,1 2,202 203,all,215 501-599,,
          2,market,all,not 202,all,801-890,,regulated
          3,regulated,all,not 202,all,801-890,regulated,
          4,outros,all,all,all,all,,
    expect:
      format: csv
      rows: |
        modality_code,modality_key
        550,bndes
        801,regulated
        802,market
        803,outros

  - name: every_kind_of_loan_gets_a_rule
    model: int_scr3040__matched_rules
    description: >
      One rule takes all. Each later position differs from the first in one thing, and two of them in a list that gives
      a mark.
    given:
      - input: ref('int_scr3040__positions')
        format: csv
        rows: |
          nature_code,origin_code,client_type,modality_code,guarantees,information
          1,199,1,203,,
          2,199,1,203,,
          1,299,1,203,,
          1,199,2,203,,
          1,199,1,204,,
          1,199,1,203,g,
          1,199,1,203,,i
      - input: ref('int_scr3040__marks')
        format: csv
        rows: |
          guarantees,information,marks
          ,,none
          g,,car
          ,i,late
      - input: ref('scr3040_equivalence')
        format: csv
        rows: |
          precedence,natures,origins,client_types,modality_codes,modality_key
          1,all,all,all,all,m
    expect:
      format: csv
      rows: |
        nature_code,origin_code,client_type,modality_code,marks
        1,199,1,203,none
        2,199,1,203,none
        1,299,1,203,none
        1,199,2,203,none
        1,199,1,204,none
        1,199,1,203,car
        1,199,1,203,late

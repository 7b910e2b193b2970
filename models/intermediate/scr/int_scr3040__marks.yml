models:
  - name: int_scr3040__marks
    description: One row per distinct combination of an operation's three lists.
    config:
      meta: {grain: [special_codes, guarantees, information], nullable: [special_codes, guarantees, information]}
    data_tests: [grain]
    columns:
      - {name: marks, description: 'The scr3040_marks that the loans have, separated by spaces, or `none`.'}

unit_tests:
  - name: a_mark_matches_a_whole_item
    model: int_scr3040__marks
    description: Code 1, padded or not, is a renegotiation; 17 and 11 are not.
    given:
      - input: ref('int_scr3040__positions')
        format: csv
        rows: |
          special_codes,information
          02;01,1503
          1,
          17;11,none
      - input: ref('scr3040_marks')
        format: csv
        rows: |
          mark,field,pattern
          renegotiated,special_codes,0?1
          payroll_inss,information,1503
    expect:
      format: csv
      rows: |
        special_codes,marks
        02;01,payroll_inss renegotiated
        1,renegotiated
        17;11,none

  - name: each_combination_has_its_own_marks
    model: int_scr3040__marks
    description: Each later position differs from the first in one list, which gives it a mark.
    given:
      - input: ref('int_scr3040__positions')
        format: csv
        rows: |
          special_codes,guarantees,information
          1,1,1
          2,1,1
          1,2,1
          1,1,2
      - input: ref('scr3040_marks')
        format: csv
        rows: |
          mark,field,pattern
          s,special_codes,2
          g,guarantees,2
          i,information,2
    expect:
      format: csv
      rows: |
        special_codes,guarantees,information,marks
        1,1,1,none
        2,1,1,s
        1,2,1,g
        1,1,2,i

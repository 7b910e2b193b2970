models:
  - name: int_scr3040__classified
    description: One row per position of int_scr3040__positions.
    config:
      meta: {grain: [position_id]}
    data_tests:
      - grain
      - holds: {name: int_scr3040__classified_has_a_modality, arguments: {condition: modality_key is not null}}
    columns:
      - {name: line, description: Line of the first of these operations.}
      - {name: has_fixed_rate, description: Whether TaxEft is given and possible.}
      - {name: accrued_brl, description: "The balance after one month at each loan's fixed rate, in reais."}
      - name: rule_kind
        description: >
          `bcb`, or ours: `retired_code`, `remainder` (no rule, so Outros) or `outside_3050` (a nature that no rule
          covers).

unit_tests:
  - name: currency_overrides_the_index
    model: int_scr3040__classified
    description: Prefixed in reais, CDI in reais, prefixed in dollars, prefixed in euros, an unknown index, and an
      ACC filed in reais and in dollars.
    given:
      - input: ref('int_scr3040__positions')
        format: csv
        rows: |
          line,modality_code,index_code,currency_code,index_percent
          1,215,11,790,0
          2,215,31,790,110
          3,215,11,220,0
          4,215,11,978,0
          5,215,77,790,100
          6,502,11,790,0
          7,503,11,220,0
      - input: ref('int_scr3040__marks')
        format: csv
        rows: |
          marks
          none
      - input: ref('scr3040_indices')
        format: csv
        rows: |
          index_code,credit_line,index_name
          11,pre,
          31,flu,cdi
      - {input: ref('int_scr3040__matched_rules'), rows: []}
    expect:
      format: csv
      rows: |
        line,credit_line,index_name,index_percent
        1,pre,,
        2,flu,cdi,110
        3,vc,dollar,100
        4,vc,other,100
        5,ind,other,100
        6,vc,,
        7,vc,,100

  - name: a_position_takes_the_rule_of_its_own_kind
    model: int_scr3040__classified
    description: >
      Each later rule differs from the position in one thing: its nature, origin, client, modality or marks. Another
      guarantee has other marks.
    given:
      - input: ref('int_scr3040__positions')
        format: csv
        rows: |
          nature_code,origin_code,client_type,modality_code,guarantees
          1,199,1,203,g
      - input: ref('int_scr3040__marks')
        format: csv
        rows: |
          guarantees,marks
          g,none
          h,car
      - input: ref('int_scr3040__matched_rules')
        format: csv
        rows: |
          nature_code,origin_code,client_type,modality_code,marks,modality_key
          1,199,1,203,none,m
          2,199,1,203,none,x
          1,299,1,203,none,x
          1,199,2,203,none,x
          1,199,1,204,none,x
          1,199,1,203,car,x
      - {input: ref('scr3040_indices'), rows: []}
    expect:
      format: csv
      rows: |
        modality_key
        m

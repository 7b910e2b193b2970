models:
  - name: int_scr3040__products
    description: One row per month and combination of the codes that classify a loan.
    config:
      meta:
        grain: [reference_month, nature_code, origin_code, client_type, modality_code, special_codes, guarantees, information]
        nullable: [nature_code, special_codes, guarantees, information]
    data_tests: [grain]

unit_tests:
  - name: the_marks_choose_among_the_rules
    model: int_scr3040__products
    description: >
      Modality 1 is m, or n when it has characteristic 17. The two loans of February are alike.
    given:
      - input: ref('int_scr3040__positions')
        format: csv
        rows: |
          reference_month,modality_code,special_codes
          2020-01-01,1,
          2020-01-01,1,17
          2020-02-01,1,
          2020-02-01,1,
      - input: ref('int_scr3040__marks')
        format: csv
        rows: |
          special_codes,marks
          ,none
          17,k
      - input: ref('int_scr3040__matched_rules')
        format: csv
        rows: |
          modality_code,marks,modality_key
          1,none,m
          1,k,n
          2,none,o
    expect:
      format: csv
      rows: |
        reference_month,special_codes,modality_key
        2020-01-01,,m
        2020-01-01,17,n
        2020-02-01,,m

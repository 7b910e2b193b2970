models:
  - name: int_scr3040__classified
    description: |
      One row per position of int_scr3040__positions.

      Gives each position its 3050 modality, its credit line and the index that its fixed rate leaves out. `other`
      is an index that we cannot price: one without a series, an unknown code, or a currency but the dollar. ACC and
      ACE are foreign-currency lines, though BCB has them filed in reais, and bear no exchange variation.
    data_tests:
      - unique_key:
          name: int_scr3040__classified_key
          arguments:
            columns: [position_id]
      - holds:
          name: int_scr3040__classified_has_a_modality
          arguments:
            condition: modality_key is not null
    columns:
      - name: position_id
        description: '{{ doc("position_id") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: line
        description: Line of the first of these operations.
      - name: is_aggregate
        description: '{{ doc("is_aggregate") }}'
      - name: nature_code
        description: '{{ doc("nature_code") }}'
      - name: origin_code
        description: '{{ doc("origin_code") }}'
      - name: modality_code
        description: '{{ doc("modality_code") }}'
      - name: index_code
        description: '{{ doc("index_code") }}'
      - name: rating
        description: '{{ doc("rating") }}'
      - name: is_in_default
        description: Whether it is over 90 days late or a problem asset.
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: has_fixed_rate
        description: '{{ doc("has_fixed_rate") }}'
      - name: term_days
        description: '{{ doc("term_days") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: past_due_90_brl
        description: '{{ doc("past_due_90_brl") }}'
      - name: accrued_brl
        description: '{{ doc("accrued_brl") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: rule_kind
        description: '{{ doc("rule_kind") }}'
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: index_name
        description: '{{ doc("index_name") }}'
      - name: index_percent
        description: '{{ doc("index_percent") }}'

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
      - input: ref('int_scr3040__matched_rules')
        rows: []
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

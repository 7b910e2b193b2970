models:
  - name: int_tpb__fenced
    description: |
      One row per candidate concession. It holds borrowers' identifiers.

      Rates more than one and a half interquartile ranges outside the quartiles are removed. Estudo
      Especial 40. Ours: the quartiles are unweighted, interpolated and taken month by month over all
      lenders, and the bounds are inside.
    data_tests:
      - unique_key:
          name: int_tpb__fenced_key
          arguments:
            columns: [document_id, position]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: position
        description: '{{ doc("position") }}'
      - name: borrower_id
        description: '{{ doc("borrower_id") }}'
      - name: index_code
        description: '{{ doc("index_code") }}'
      - name: granted_brl
        description: '{{ doc("granted_brl") }}'
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: rate_pct_aa
        description: '{{ doc("rate_pct_aa") }}'
      - name: criterion
        description: '{{ doc("criterion") }}'

unit_tests:
  - name: the_fences_are_inside
    model: int_tpb__fenced
    description: Both months have quartiles of 10 and 12, so fences of 7 and 15.
    given:
      - input: ref('int_tpb__priced')
        format: csv
        rows: |
          reference_month,rate_pct_aa
          2018-01-01,7
          2018-01-01,10
          2018-01-01,11
          2018-01-01,12
          2018-01-01,15
          2018-02-01,6.99
          2018-02-01,10
          2018-02-01,11
          2018-02-01,12
          2018-02-01,15.01
    expect:
      format: csv
      rows: |
        rate_pct_aa,criterion
        7,selected
        10,selected
        11,selected
        12,selected
        15,selected
        6.99,outlier
        10,selected
        11,selected
        12,selected
        15.01,outlier

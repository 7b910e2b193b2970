models:
  - name: int_icc__indices
    description: |
      One row per index and month.

      What is compounded onto an indexed loan: the index of the month of concession. Nota Técnica 45,
      section 4.6. For the dollar it is B3's dollar x Pré rate, the variation that the market expected,
      not the one that came.
    data_tests:
      - unique_key:
          name: int_icc__indices_key
          arguments:
            columns: [index_name, reference_month]
    columns:
      - name: index_name
        description: '{{ doc("index_name") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: index_pct_aa
        description: '{{ doc("index_pct_aa") }}'

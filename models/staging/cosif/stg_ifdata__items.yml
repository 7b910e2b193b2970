models:
  - name: stg_ifdata__items
    description: |
      One row per month, lender and IF.data column.

      Thousands become reais. Several exports repeat a column; the first file by name gives it.
    data_tests:
      - unique_key:
          name: stg_ifdata__items_key
          arguments:
            columns: [reference_month, institution, ifdata_item]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: ifdata_item
        description: '{{ doc("ifdata_item") }}'
      - name: amount_brl
        description: '{{ doc("amount_brl") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: is_disputed
        description: Whether another export gives another value.

unit_tests:
  - name: thousands_become_reais
    model: stg_ifdata__items
    description: Total assets come in two exports and count once.
    given:
      - input: ref('raw_ifdata__items')
        format: csv
        rows: |
          file_name,ifdata_item,thousands
          a,ativo_total,5
          b,ativo_total,5
    expect:
      format: csv
      rows: |
        amount_brl,is_disputed
        5000,false

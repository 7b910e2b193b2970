models:
  - name: raw_ifdata__items
    description: One row per informed value of an IF.data report, among the items that we use.
    data_tests:
      - unique_key:
          name: raw_ifdata__items_key
          arguments:
            columns: [document_id, sheet, line, reference_date, scope, report, institution, ifdata_item]
            nullable: [sheet]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: sheet
        description: '{{ doc("sheet") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: reference_date
        description: '{{ doc("reference_date") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: ifdata_item
        description: '{{ doc("ifdata_item") }}'
      - name: thousands
        description: The value, in thousands of reais.
      - name: report
        description: The IF.data report, as `summary` or `credit_pf`.
      - name: scope
        description: '`individual` for lenders one by one, or `financial` or `prudential` for conglomerates and the
          lenders in none.'

models:
  - name: raw_ifdata__lenders
    description: One row per lender or conglomerate in an IF.data export or in Olinda's register.
    data_tests:
      - unique_key:
          name: raw_ifdata__lenders_key
          arguments:
            columns: [document_id, sheet, line, reference_date, institution]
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
      - name: name
        description: '{{ doc("name") }}'
      - name: macro_segment
        description: '{{ doc("macro_segment") }}'
      - name: financial_conglomerate
        description: The lender's financial conglomerate, as C0010069.
      - name: prudential_conglomerate
        description: The lender's prudential conglomerate, as C0080099.
      - name: has_conglomerates
        description: Whether the file says which conglomerates its lenders are in, so that an empty one means none.
      - name: scope
        description: '`individual` for lenders one by one, or `financial` or `prudential` for conglomerates and the
          lenders in none.'

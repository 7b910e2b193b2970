models:
  - name: stg_ifdata__lenders
    description: |
      One row per quarter, scope and lender or conglomerate.

      What IF.data says of each lender and conglomerate in each quarter. Reports repeat it, and the first by name is
      taken.
    data_tests:
      - unique_key:
          name: stg_ifdata__lenders_key
          arguments:
            columns: [reference_month, scope, institution]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: scope
        description: '`individual` for lenders one by one, or `financial` or `prudential` for conglomerates and the
          lenders in none.'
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

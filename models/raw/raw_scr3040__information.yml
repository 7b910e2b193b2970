models:
  - name: raw_scr3040__information
    description: |
      One row per item of additional information (Inf) of a 3040 operation.

      A view on the landed Parquet files, superseded remessas included.
    data_tests:
      - unique_key:
          name: raw_scr3040__information_key
          arguments:
            columns: [document_id, position, item]
          config:
            where: document_id = (select arg_max(document_id, reference_date) from raw.raw_scr3040__files)
    columns:
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: position
        description: '{{ doc("position") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: item
        description: '{{ doc("item") }}'
      - name: Tp
        description: Type and subtype of the information.
      - name: Ident
        description: '{{ doc("Ident") }}'
      - name: Valor
        description: '{{ doc("Valor") }}'
      - name: Perc
        description: '{{ doc("Perc") }}'

models:
  - name: stg_cosif__files
    description: |
      One row per distinct file of balancetes.

      The balancete files that are not copies of others.
    data_tests:
      - unique_key:
          name: stg_cosif__files_key
          arguments:
            columns: [document_id]
    columns:
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: remessa
        description: '{{ doc("remessa") }}'

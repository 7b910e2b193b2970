models:
  - name: int_audit__documents
    description: 'One row per document: a file, or a file inside an archive.'
    config:
      meta: {grain: [source, file_name, content_hash]}

models:
  - name: raw_sgs__observations
    description: One row per value in an SGS file, in the file's own unit.
    data_tests:
      - unique_key:
          name: raw_sgs__observations_key
          arguments:
            columns: [document_id, sheet, sgs_code, observed_on]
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
      - name: sgs_code
        description: '{{ doc("sgs_code") }}'
      - name: observed_on
        description: '{{ doc("observed_on") }}'
      - name: value
        description: The value as written.
      - name: unit
        description: brl_billion, brl_million or brl_thousand where the file says so.
      - name: decimals
        description: '{{ doc("decimals") }}'

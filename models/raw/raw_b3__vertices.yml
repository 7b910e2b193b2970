models:
  - name: raw_b3__vertices
    description: |
      One row per vertex in a B3 file. Of TaxaSwap, only DI x Pré, dollar x Pré and Libor are kept.
    data_tests:
      - unique_key:
          name: raw_b3__vertices_key
          arguments:
            columns: [document_id, curve_date, curve_code, calendar_days]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: curve_date
        description: '{{ doc("curve_date") }}'
      - name: curve_code
        description: '{{ doc("curve_code") }}'
      - name: calendar_days
        description: '{{ doc("calendar_days") }}'
      - name: business_days
        description: Business days to the vertex, as B3 counts them.
      - name: rate_pct_aa
        description: The vertex's value; % a year for the curves that we use.

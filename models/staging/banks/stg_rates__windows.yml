models:
  - name: stg_rates__windows
    description: |
      One row per lender, modality, credit line and window.

      A window that several files hold counts once, from the first file by name. A code is a modality and a credit
      line.
    data_tests:
      - unique_key:
          name: stg_rates__windows_key
          arguments:
            columns: [starts_on, ends_on, segment_code, rate_code, institution]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: starts_on
        description: First day of the window.
      - name: ends_on
        description: Last day of the window.
      - name: segment_code
        description: 1 for people and 2 for companies.
      - name: rate_code
        description: 'The service''s code: a modality, and three digits for the credit line.'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: name
        description: '{{ doc("name") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: leaves_out_index
        description: Whether the rate leaves out an index or the exchange rate.
      - name: rate_pct_aa
        description: '{{ doc("rate_pct_aa") }}'

models:
  - name: int_banks__rates
    description: |
      One row per month, lender, modality and credit line.

      Ours: a month's rate is the mean of the windows whose middle is in it. A zero means no such loan was made.
    data_tests:
      - unique_key:
          name: int_banks__rates_key
          arguments:
            columns: [reference_month, institution, modality_key, credit_line]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: leaves_out_index
        description: Whether the rate leaves out an index or the exchange rate.
      - name: rate_pct_aa
        description: '{{ doc("rate_pct_aa") }}'
      - name: windows
        description: Number of windows in the month's mean.

unit_tests:
  - name: zeros_are_dropped
    model: int_banks__rates
    description: The mean of 10 and 20. The first window is mostly in May.
    given:
      - input: ref('stg_rates__windows')
        format: csv
        rows: |
          starts_on,ends_on,modality_key,credit_line,rate_pct_aa
          2025-04-30,2025-05-07,m,pre,10
          2025-05-12,2025-05-16,m,pre,0
          2025-05-19,2025-05-23,m,pre,20
    expect:
      format: csv
      rows: |
        reference_month,rate_pct_aa,windows
        2025-05-01,15,2

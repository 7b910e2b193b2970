seeds:
  - name: modality_series
    description: |
      One row per modality, with its SGS series. A modality without a balance series is inside another in
      public data.
    config:
      column_types:
        modality_key: varchar
        sgs_balance_code: integer
        sgs_balance_less_code: integer
        sgs_concessions_code: integer
        sgs_rate_code: integer
        sgs_arrears_code: integer
        sgs_icc_code: integer
        takes_latest_rate: boolean
        public_proxy_modality_key: varchar
        run_off: varchar
        iof_class: varchar
        iof_from: date
        is_dollar_line: boolean
    data_tests:
      - unique_key:
          name: modality_series_key
          arguments:
            columns: [modality_key]
    columns:
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: sgs_balance_code
        description: '{{ doc("sgs_balance_code") }}'
      - name: sgs_balance_less_code
        description: |
          A series to subtract, where the press workbook gives the balance only as a difference.
      - name: sgs_concessions_code
        description: SGS code of the month's concessions.
      - name: sgs_rate_code
        description: '{{ doc("sgs_rate_code") }}'
      - name: sgs_arrears_code
        description: '{{ doc("sgs_arrears_code") }}'
      - name: sgs_icc_code
        description: '{{ doc("sgs_icc_code") }}'
      - name: takes_latest_rate
        description: |
          Whether `public` puts the month's rate on the whole balance, as the workbook has no concessions.
      - name: public_proxy_modality_key
        description: A proxy for `public` alone, where the workbook has no rate.
      - name: run_off
        description: 'How `public` runs a safra off: `instalment`, `geometric` or `proportional`.'
      - name: iof_class
        description: '`instalment`; `bullet` for discounts, which are taxed whole until they fall due; or `flat` for
          no daily rate.'
      - name: iof_from
        description: First month of concession that pays IOF, if earlier ones did not.
      - name: is_dollar_line
        description: Whether it is funded in foreign currency, so that `public` gives it no spread.

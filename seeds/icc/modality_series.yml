seeds:
  - name: modality_series
    description: >
      One row per modality, with its SGS series. A modality without a balance series is inside another in public data.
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
        is_split_from_outros: boolean
        sgs_shared_arrears_code: integer
      meta: {grain: [modality_key]}
    data_tests: [grain]
    columns:
      - name: sgs_balance_less_code
        description: A series to subtract, where the press workbook gives the balance only as a difference.
      - {name: sgs_rate_code, description: SGS code of the rate on new loans.}
      - {name: sgs_arrears_code, description: SGS code of the share more than 90 days late.}
      - name: takes_latest_rate
        description: Whether `public` puts the month's rate on the whole balance, as the workbook has no concessions.
      - {name: public_proxy_modality_key, description: 'A proxy for `public` alone, where the workbook has no rate.'}
      - name: iof_class
        description: >
          `instalment`; `bullet` for discounts, which are taxed whole until they fall due; or `flat` for no daily rate.
      - {name: iof_from, description: 'First month of concession that pays IOF, if earlier ones did not.'}
      - name: is_dollar_line
        description: Whether it is funded in foreign currency, so that `public` gives it no spread.
      - name: is_split_from_outros
        description: Whether it counts inside Outros in any month that lacks its balance, concessions or rate.
      - name: sgs_shared_arrears_code
        description: The arrears of all the modalities that share this code, for those without a series of their own.

seeds:
  - name: rate_ceilings
    description: >
      One row per modality and date from which a legal ceiling holds. We lack the effective dates of the INSS
      ceilings, and take the seventh day after each decision, or the month's last day where only the month is known.
      We lack the start of microcredit's too, and apply it to every date.
    config:
      column_types:
        modality_key: varchar
        valid_from: date
        ceiling_pct_am: double
        charges_ceiling_pct: double
        source: varchar
        status: varchar
        checked_on: date
      meta: {grain: [modality_key, valid_from]}
    data_tests: [grain]
    columns:
      - name: charges_ceiling_pct
        description: The most that interest and charges may add up to, in percent of the debt. It is not a rate.
      - {name: source, description: '{{ doc("law_source") }}'}
      - {name: status, description: '{{ doc("law_status") }}'}
      - {name: checked_on, description: '{{ doc("law_checked_on") }}'}

models:
  - name: int_series__law_checks
    description: One row per seed of law.
    config:
      meta: {grain: [seed]}
    data_tests: [grain]

unit_tests:
  - name: a_replaced_row_does_not_age_the_law
    model: int_series__law_checks
    description: The first PIS was history when it was checked. The second, checked in March 2026, holds through March
      2027.
    given:
      - input: ref('statutory_rates')
        format: csv
        rows: |
          rate_name,valid_from,checked_on
          pis_pct,1999-01-01,2020-01-01
          pis_pct,2010-01-01,2026-03-01
          csll_pct,2015-01-01,2026-08-01
      - input: ref('rate_ceilings')
        format: csv
        rows: |
          modality_key,valid_from,checked_on
          a,2020-01-01,2025-01-01
          b,2021-01-01,2026-01-01
      - input: ref('risk_weights')
        format: csv
        rows: |
          checked_on
          2026-08-01
      - {input: ref('iof_regimes'), rows: []}
      - {input: ref('provision_floors'), rows: []}
    expect:
      format: csv
      rows: |
        seed,stale_from
        statutory_rates,2027-04-01
        rate_ceilings,2026-02-01
        risk_weights,2027-09-01
        iof_regimes,
        provision_floors,

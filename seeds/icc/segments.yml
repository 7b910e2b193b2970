seeds:
  - name: segments
    description: >
      One row per segment, with the cells it covers and its SGS series. Codes 27444 to 27451, and the order of 27698 to
      27700, are from memory and were not checked against a BCB file.
    config:
      column_types:
        segment: varchar
        name_pt: varchar
        name_en: varchar
        cells: varchar
        non_revolving_only: boolean
        sgs_balance_code: integer
        sgs_icc_code: integer
        sgs_icc_spread_code: integer
        sgs_rate_code: integer
        sgs_spread_code: integer
        sgs_arrears_code: integer
        sort_order: integer
        sgs_concessions_code: integer
        sgs_adjusted_concessions_code: integer
        sgs_gdp_share_code: integer
        sgs_debt_code: integer
        sgs_non_housing_debt_code: integer
        sgs_debt_service_code: integer
        sgs_non_housing_debt_service_code: integer
      meta: {grain: [segment]}
    data_tests: [grain]
    columns:
      - {name: cells, description: The cells that it covers.}
      - {name: non_revolving_only, description: Whether it leaves revolving modalities out.}
      - {name: sgs_spread_code, description: SGS code of the spread on new loans.}

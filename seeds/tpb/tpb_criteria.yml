seeds:
  - name: tpb_criteria
    description: >
      One row per period of the TPB's criteria, from Estudo Especial 40. The `stage` rule is ours: ratings left the 3040
      in January 2025, and we have not found BCB's replacement.
    config:
      column_types:
        valid_from: date
        valid_until: date
        risk_rule: varchar
        company_type: integer
        large_size: integer
        min_low_risk_share: double
        min_portfolio_brl: double
        portfolio_price_month: date
        min_term_days: integer
        max_term_months: integer
        max_free_origin: integer
        prefixed_index: integer
        cdi_index: integer
        macro_segments: varchar
        low_risk_ratings: varchar
        max_days_late: integer
        max_provision_share: double
        problem_asset_code: integer
        natures: varchar
      meta: {grain: [valid_from]}
    data_tests:
      - grain
      - holds:
          name: tpb_criteria_name_a_risk_rule
          arguments: {condition: 'risk_rule in (''rating'', ''stage'') and min_low_risk_share between 0 and 1'}
    columns:
      - {name: valid_until, description: Last day on which the row applies.}
      - {name: large_size, description: The size code of a large company.}
      - {name: min_low_risk_share, description: A borrower's low-risk share must exceed this.}
      - name: min_portfolio_brl
        description: Its portfolio at some lender must exceed this, in reais of `portfolio_price_month`.
      - {name: portfolio_price_month, description: Month whose prices that amount is in.}
      - {name: min_term_days, description: The term must exceed this.}
      - {name: max_term_months, description: The term must be under this.}
      - {name: max_free_origin, description: The last origin code of free resources.}
      - {name: prefixed_index, description: Index code of prefixed loans.}
      - {name: cdi_index, description: Index code of CDI loans.}
      - {name: macro_segments, description: Eligible lenders' macro-segments.}
      - {name: max_days_late, description: Most days late of a low-risk loan.}
      - {name: max_provision_share, description: 'Highest provision of a low-risk loan, over its balance.'}
      - {name: problem_asset_code, description: Special characteristic of a problem asset.}
      - {name: natures, description: The natures (NatuOp) that count.}

seeds:
  - name: risk_weights
    description: >
      One row per class of the standardised approach. A performing exposure takes the first that it fits. Our files
      give no loan to value, so a home takes the weight of 60 to 80%, and no borrower's revenue, so any borrower who
      owes little and is not known to be large counts as retail.
    config:
      column_types:
        precedence: integer
        exposure_class: varchar
        modality_pattern: varchar
        company_size: integer
        max_exposure_brl: double
        risk_weight_pct: double
        source: varchar
        status: varchar
        checked_on: date
      meta: {grain: [precedence]}
    data_tests: [grain]
    columns:
      - name: company_size
        description: 4 for the companies that a 3040 calls large, and 3 for its other companies.
      - name: max_exposure_brl
        description: The most that the borrower may owe, R$.
      - {name: source, description: '{{ doc("law_source") }}'}
      - {name: status, description: '{{ doc("law_status") }}'}
      - {name: checked_on, description: '{{ doc("law_checked_on") }}'}

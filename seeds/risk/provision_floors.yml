seeds:
  - name: provision_floors
    description: >
      One row per carteira, state of a loan and days late, with its minimum provision from 2025, in percent of the
      balance. A row with a modality comes before the one without.
    config:
      column_types:
        carteira: varchar
        loan_state: varchar
        days_from: integer
        days_to: integer
        modality_pattern: varchar
        floor_pct: double
        monthly_step_pct: double
        simplified_pct: double
        source: varchar
        status: varchar
        checked_on: date
      meta: {grain: [carteira, loan_state, days_from, modality_pattern], nullable: [modality_pattern]}
    data_tests: [grain]
    columns:
      - name: loan_state
        description: '`default` is over 90 days late, and `problem` is any other problem asset.'
      - name: floor_pct
        description: What binds every lender in the first month of default.
      - name: monthly_step_pct
        description: What each further month of default adds.
      - name: simplified_pct
        description: What a lender on the simplified method adds to those.
      - {name: source, description: '{{ doc("law_source") }}'}
      - {name: status, description: '{{ doc("law_status") }}'}
      - {name: checked_on, description: '{{ doc("law_checked_on") }}'}

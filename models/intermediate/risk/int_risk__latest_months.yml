models:
  - name: int_risk__latest_months
    description: |
      One row per lender with a 3040.

      Each lender's portfolios come from its own latest 3040. The natures that it holds tell which guarantees repeat
      loans.
    data_tests:
      - unique_key:
          name: int_risk__latest_months_key
          arguments:
            columns: [institution]
    columns:
      - name: institution
        description: '{{ doc("institution") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: natures
        description: The natures of its loans, with semicolons between them.

models:
  - name: raw_pricing__rows
    description: One row per row of the user's pricing tables.
    data_tests:
      - unique_key:
          name: raw_pricing__rows_key
          arguments:
            columns: [document_id, sheet, line]
            nullable: [sheet]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: sheet
        description: '{{ doc("sheet") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: admin_cost_brl
        description: '{{ doc("admin_cost_brl") }}'
      - name: target_raroc_pct
        description: '{{ doc("target_raroc_pct") }}'
      - name: confidence
        description: '{{ doc("confidence") }}'
      - name: spread_pct_aa
        description: '{{ doc("spread_pct_aa") }}'
      - name: funding_pct_aa
        description: The funding rate, % a year.
      - name: opportunity_pct_aa
        description: '{{ doc("opportunity_pct_aa") }}'
      - name: provision_pct
        description: '{{ doc("provision_pct") }}'
      - name: pis_pct
        description: '{{ doc("pis_pct") }}'
      - name: cofins_pct
        description: '{{ doc("cofins_pct") }}'
      - name: irpj_pct
        description: '{{ doc("irpj_pct") }}'
      - name: csll_pct
        description: '{{ doc("csll_pct") }}'
      - name: book_date
        description: The date of the book, which sets its taxes and its Selic.
      - name: on_lending
        description: Whether the portfolio is BNDES on-lending.

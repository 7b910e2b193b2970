models:
  - name: lender_costs
    description: |
      One row per year and lender with accounts. Flows cover `months`.

      What each lender booked, and the part that falls on credit. JCP falls on it by credit's share of
      adjusted assets (Estudo Especial 51, second improvement), administrative cost by its share of
      margins, or of assets if there is none.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: lender_costs_key
          arguments:
            columns: [year, institution]
    columns:
      - name: year
        data_type: bigint
        description: '{{ doc("year") }}'
      - name: institution
        data_type: varchar
        description: '{{ doc("institution") }}'
      - name: months
        data_type: integer
        description: '{{ doc("months") }}'
      - name: adjusted_assets_brl
        data_type: double
        description: '{{ doc("adjusted_assets_brl") }}'
      - name: credit_brl
        data_type: double
        description: '{{ doc("credit_brl") }}'
      - name: administrative_brl
        data_type: double
        description: '{{ doc("administrative_brl") }}'
      - name: credit_share
        data_type: double
        description: '{{ doc("credit_share") }}'
      - name: credit_administrative_brl
        data_type: double
        description: The administrative cost that falls on credit (DADM), in reais.
      - name: fgc_brl
        data_type: double
        description: '{{ doc("fgc_brl") }}'
      - name: jcp_brl
        data_type: double
        description: '{{ doc("jcp_brl") }}'
      - name: credit_jcp_brl
        data_type: double
        description: The JCP that falls on credit (dJCP), in reais.
      - name: provision_expense_brl
        data_type: double
        description: '{{ doc("provision_expense_brl") }}'
      - name: administrative_basis
        data_type: varchar
        description: '{{ doc("administrative_basis") }}'
      - name: fgc_basis
        data_type: varchar
        description: '{{ doc("fgc_basis") }}'
      - name: jcp_basis
        data_type: varchar
        description: '{{ doc("jcp_basis") }}'
      - name: provision_basis
        data_type: varchar
        description: '{{ doc("provision_basis") }}'
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'
      - name: margin_years
        data_type: bigint
        description: '{{ doc("margin_years") }}'

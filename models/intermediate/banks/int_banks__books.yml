models:
  - name: int_banks__books
    description: One row per quarter, bank and group of loans.
    config:
      meta: {grain: [reference_month, bank, ifdata_group]}
    columns:
      - {name: ifdata_group, description: "A group of IF.data's credit reports, as `credit_pf.veiculos`."}
      - {name: late_brl, description: 'Instalments 15 days late or more, R$.'}

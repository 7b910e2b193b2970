seeds:
  - name: lender_kinds
    description: One row per macro-segment, with the kind of lender that it is for taxes.
    config:
      column_types: {macro_segment: varchar, lender_kind: varchar, pays_taxes: boolean}
      meta: {grain: [macro_segment]}
    data_tests: [grain]
    columns:
      - name: pays_taxes
        description: Whether it pays PIS, Cofins, IRPJ and CSLL on its loans. Cooperatives do not (Estudo Especial 86).

seeds:
  - name: lender_kinds
    description: One row per macro-segment, with the kind of lender that it is for taxes.
    config:
      column_types: {macro_segment: varchar, lender_kind: varchar, pays_taxes: boolean, taxed_as: varchar}
      meta: {grain: [macro_segment]}
    data_tests: [grain]
    columns:
      - name: pays_taxes
        description: Whether it pays indirect and income taxes on its loans. Cooperatives do not (Estudo Especial 86).
      - name: taxed_as
        description: The narrower kind whose CSLL it pays, if any. Ours, since most of n1's loans are finance companies'.

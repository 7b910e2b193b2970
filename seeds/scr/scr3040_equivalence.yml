seeds:
  - name: scr3040_equivalence
    description: >
      One row per rule that sends a 3040 operation to a 3050 modality. The 70 numbered rules are BCB's (January 2026,
      model-transcribed). The order is ours: programmes, BNDES funds, other earmarked credit, acquired receivables,
      foreign on-lending, named free modalities, retired codes, then Outros. Code lists are `all`, or codes and ranges,
      which a leading `not` inverts.
    config:
      column_types:
        precedence: integer
        bcb_rule: integer
        modality_key: varchar
        natures: varchar
        origins: varchar
        client_types: varchar
        modality_codes: varchar
        requires: varchar
        forbids: varchar
        rule_kind: varchar
      meta: {grain: [precedence]}
    data_tests: [grain]
    columns:
      - {name: precedence, description: 'Of the rules that match, the lowest wins.'}
      - {name: natures, description: NatuOp codes.}
      - {name: origins, description: OrigemRec codes.}
      - {name: requires, description: A mark from scr3040_marks that the operation must have.}
      - {name: forbids, description: Marks that it must not have.}

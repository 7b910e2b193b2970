seeds:
  - name: carteiras
    description: >
      One row per carteira of Resolução BCB 352, with its provision floors from annexes I and II, as third parties
      transcribe them. Ours: the lgd is the first floor after default, and at least 20%.
    config:
      column_types:
        carteira: varchar
        performing_floor: double
        default_floor: double
        lgd: double
        source: varchar
        status: varchar
        checked_on: date
      meta: {grain: [carteira]}
    data_tests: [grain]
    columns:
      - {name: performing_floor, description: The simplified method's floor for a loan up to 14 days late.}
      - {name: source, description: '{{ doc("law_source") }}'}
      - {name: status, description: '{{ doc("law_status") }}'}
      - {name: checked_on, description: '{{ doc("law_checked_on") }}'}

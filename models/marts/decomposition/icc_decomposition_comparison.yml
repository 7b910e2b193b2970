models:
  - name: icc_decomposition_comparison
    description: One row per year, method, institution and component.
    config:
      contract: {enforced: true}
      meta: {grain: [year, method, institution, component]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: component, data_type: varchar, description: '{{ doc("component") }}'}
      - {name: value_pp, data_type: double, description: '{{ doc("value_pp") }}'}
      - {name: published_pp, data_type: double, description: "BCB's figure for the whole system, p.p."}
      - {name: gap_pp, data_type: double, description: "Ours less BCB's, p.p."}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: ours_less_bcbs
    model: icc_decomposition_comparison
    description: Only the total is published.
    given:
      - input: ref('icc_decomposition')
        format: csv
        rows: |
          year,segment,component,value_pp
          2018,total,funding,7
          2018,pf,funding,9
      - input: ref('published_decomposition')
        format: csv
        rows: |
          year,component,value_pp
          2018,funding,6.5
          2017,funding,8
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        gap_pp
        0.5

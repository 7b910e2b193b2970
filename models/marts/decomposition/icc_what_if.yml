models:
  - name: icc_what_if
    description: One row per year, method, institution and scenario, where the total's decomposition is whole.
    config:
      contract: {enforced: true}
      meta: {grain: [year, method, institution, scenario]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: scenario, data_type: varchar, description: Name of the scenario.}
      - {name: adjusted_icc_pct_aa, data_type: double, description: '{{ doc("adjusted_icc_pct_aa") }}'}
      - {name: scenario_icc_pct_aa, data_type: double, description: 'The adjusted ICC in the scenario, % a year.'}
      - {name: change_pp, data_type: double, description: "The scenario's less the actual, p.p."}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: low_pp, data_type: double, description: '{{ doc("low_pp") }}'}
      - {name: high_pp, data_type: double, description: '{{ doc("high_pp") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: is_part_year, data_type: boolean, description: '{{ doc("is_part_year") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: the_seeded_what_ifs_of_each_total
    model: icc_what_if
    description: The user's own are only in icc_scenarios.
    given:
      - input: ref('int_decomposition__scenarios')
        format: csv
        rows: |
          year,method,institution,segment,what_if,is_seeded,adjusted_icc_pct_aa,change_pp,spread_pp,spread_change_pp
          2025,published,all,total,a,true,21,-1,12,0.5
          2025,published,all,pf,a,true,25,-2,16,1
          2025,published,all,total,mine,false,21,3,12,3
          2025,public,all,total,a,true,22,-1,13,0
          2024,public,all,total,a,true,20,-1,11,0
          2024,official,b,total,a,true,30,-1,20,0
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        year,method,scenario,scenario_icc_pct_aa
        2025,published,a,20
        2025,public,a,21
        2024,public,a,19
        2024,official,a,29

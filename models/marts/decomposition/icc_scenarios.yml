models:
  - name: icc_scenarios
    description: One row per year, what-if and segment, where the decomposition is whole.
    config:
      contract: {enforced: true}
      meta: {grain: [year, what_if, segment]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: what_if, data_type: varchar, description: 'The name of a seeded what-if, or of one of yours.'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: adjusted_icc_pct_aa, data_type: double, description: '{{ doc("adjusted_icc_pct_aa") }}'}
      - {name: scenario_icc_pct_aa, data_type: double, description: 'The adjusted ICC in the what-if, % a year.'}
      - {name: change_pp, data_type: double, description: 'That less the actual one, p.p.'}
      - {name: low_pp, data_type: double, description: '{{ doc("low_pp") }}'}
      - {name: high_pp, data_type: double, description: '{{ doc("high_pp") }}'}
      - {name: spread_pp, data_type: double, description: 'The actual adjusted ICC less funding, p.p.'}
      - {name: scenario_spread_pp, data_type: double, description: The same in the what-if.}
      - {name: spread_change_pp, data_type: double, description: 'That less the actual spread, p.p.'}
      - {name: mean_balance_brl, data_type: double, description: "The segment's mean balance, by which cells add up."}
      - name: is_seeded
        data_type: boolean
        description: Whether the what-if is one of the five that we give, and not yours.
      - {name: is_part_year, data_type: boolean, description: '{{ doc("is_part_year") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: each_year_takes_its_best_method
    model: icc_scenarios
    description: 2024 lacks BCB's ICC. A lender's own rows are left out.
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
        year,what_if,segment,scenario_icc_pct_aa,scenario_spread_pp
        2025,a,total,20,12.5
        2025,a,pf,23,17
        2025,mine,total,24,15
        2024,a,total,19,11

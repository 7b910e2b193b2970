models:
  - name: int_decomposition__what_ifs
    description: One row per what-if and segment.
    config:
      meta: {grain: [what_if, segment]}
    data_tests: [grain]

unit_tests:
  - name: the_narrower_row_wins
    model: int_decomposition__what_ifs
    description: Funding falls by 1 for households and by 2 for their free loans. The user's `mine` replaces the seed's.
    given:
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind,what_if,segment,funding_change_pp,admin_change_pct
          what_if,mine,pf,-1,5
          what_if,mine,free_pf,-2,
          selic,,,,
      - input: ref('what_if_scenarios')
        format: csv
        rows: |
          scenario,funding_change_pp
          mine,9
          seeded,3
      - input: ref('segments')
        format: csv
        rows: |
          segment,cells
          total,free_pf free_pj earmarked_pf
          pf,free_pf earmarked_pf
          free_pf,free_pf
          free_pj,free_pj
    expect:
      format: csv
      rows: |
        what_if,segment,funding_change_pp,admin_change_pct,is_mixed,is_seeded
        mine,total,,,true,false
        mine,pf,-1,5,true,false
        mine,free_pf,-2,5,false,false
        mine,free_pj,,,false,false
        seeded,total,3,,false,true
        seeded,pf,3,,false,true
        seeded,free_pf,3,,false,true
        seeded,free_pj,3,,false,true

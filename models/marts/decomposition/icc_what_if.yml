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
  - name: changes_pass_through_at_constant_margin
    model: icc_what_if
    description: |
      With PIS and Cofins at 20%, halving a default cost of 4 saves 2 / 0.8. Tax from 50% to 60% takes a
      result of 4 to 5, which costs 1 / 0.8.
    given:
      - {input: ref('int_decomposition__lines'), rows: []}
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          segment,mean_balance_brl,interest_brl,iof_brl,funding_brl,pis_brl,cofins_brl,default_cost_brl,pis_pct,cofins_pct,irpj_pct,csll_pct
          total,100,21,1,10,1,1,4,10,10,25,25
      - input: ref('int_decomposition__income_tax')
        format: csv
        rows: |
          segment,result_brl
          total,4
      - input: ref('what_if_scenarios')
        format: csv
        rows: |
          scenario,funding_change_pp,default_change_pct,iof_change_pct,pis_cofins_change_pp,income_tax_change_pp
          nothing,0,0,0,0,0
          funding,-1,0,0,0,0
          default,0,-50,0,0,0
          iof,0,0,-100,0,0
          pis,0,0,0,30,0
          income,0,0,0,0,10
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('icc_decomposition'), rows: []}
    expect:
      format: csv
      rows: |
        scenario,change_pp
        nothing,0
        funding,-1
        default,-2.5
        iof,-1
        pis,6
        income,1.25

  - name: less_default_saves_a_range
    model: icc_what_if
    description: A quarter of default costs of 4, 3 or 6, on R$100 and without taxes.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          method,segment,mean_balance_brl,interest_brl,iof_brl,funding_brl,pis_brl,cofins_brl,default_cost_brl,default_low_brl,default_high_brl,irpj_pct,csll_pct,pis_pct,cofins_pct
          public,total,100,20,0,8,0,0,4,3,6,0,0,0,0
      - input: ref('int_decomposition__income_tax')
        format: csv
        rows: |
          method,segment,result_brl
          public,total,5
      - input: ref('int_decomposition__lines')
        format: csv
        rows: |
          method,segment,item,is_part_year
          public,total,retained_margin,true
          public,total,fgc,true
      - input: ref('what_if_scenarios')
        format: csv
        rows: |
          scenario,funding_change_pp,default_change_pct,iof_change_pct,pis_cofins_change_pp,income_tax_change_pp
          s,0,-25,0,0,0
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('icc_decomposition'), rows: []}
    expect:
      format: csv
      rows: |
        change_pp,low_pp,high_pp,is_part_year
        -1,-1.5,-0.75,true

  - name: a_scenario_has_the_errors_of_any_component
    model: icc_what_if
    description: Only the total's components count.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          year,method,institution,segment,flags
          2020,public,all,total,part_year
      - input: ref('int_decomposition__income_tax')
        format: csv
        rows: |
          year,method,institution,segment,result_brl
          2020,public,all,total,1
      - input: ref('what_if_scenarios')
        format: csv
        rows: |
          scenario
          s
      - input: ref('icc_decomposition')
        format: csv
        rows: |
          year,method,institution,segment,flags
          2020,public,all,total,negative_cost
          2020,public,all,total,
          2020,public,all,pj,share_out_of_range
          2020,public,b,total,share_out_of_range
      - {input: ref('int_decomposition__lines'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        flags
        "part_year, negative_cost"

  - name: under_cbs_and_ibs_default_is_not_taxed
    model: icc_what_if
    description: >
      At 25%, they take 1 of a margin of 9 less a default cost of 4. Halving that cost saves just 2. A rate of 50% on
      the result of 4 takes 2. Tax from 50% to 60% takes the result to 5, which costs 1.25.
    given:
      - input: ref('int_decomposition__costs')
        format: csv
        rows: |
          segment,mean_balance_brl,interest_brl,iof_brl,funding_brl,pis_brl,cofins_brl,cbs_ibs_brl,cbs_ibs_share,cbs_ibs_share_pct,default_cost_brl,pis_pct,cofins_pct,irpj_pct,csll_pct
          total,100,20,1,10,0,0,1,0.2,20,4,0,0,25,25
      - input: ref('int_decomposition__income_tax')
        format: csv
        rows: |
          segment,result_brl
          total,4
      - input: ref('what_if_scenarios')
        format: csv
        rows: |
          scenario,funding_change_pp,default_change_pct,iof_change_pct,pis_cofins_change_pp,income_tax_change_pp
          nothing,0,0,0,0,0
          default,0,-50,0,0,0
          rate,0,0,0,25,0
          income,0,0,0,0,10
      - {input: ref('icc_decomposition'), rows: []}
      - {input: ref('int_decomposition__lines'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        scenario,change_pp
        nothing,0
        default,-2
        rate,1
        income,1.25

models:
  - name: dim_institution
    description: One row per lender, and one for `all`.
    config:
      contract: {enforced: true}
      meta: {grain: [institution]}
    data_tests: [grain]
    columns:
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: name_pt, data_type: varchar, description: '{{ doc("name_pt") }}'}
      - {name: name_en, data_type: varchar, description: '{{ doc("name_en") }}'}
      - {name: macro_segment, data_type: varchar, description: '{{ doc("macro_segment") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

unit_tests:
  - name: the_best_name_of_each_lender
    model: dim_institution
    description: A balancete comes before the rates, and a filing has only its code.
    given:
      - input: ref('int_lenders__profiles')
        format: csv
        rows: |
          institution,name,precedence
          a,Mine,2
      - input: ref('int_accounts__filings')
        format: csv
        rows: |
          entity,name,outcome
          a,Filed,used
          b,Filed,used
          d,Old,superseded
      - input: ref('stg_rates__windows')
        format: csv
        rows: |
          institution,name
          b,Rates
      - input: ref('stg_inputs__documents')
        format: csv
        rows: |
          institution,source
          c,scr3040
          ,sgs
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        institution,name_en
        a,Mine
        b,Filed
        c,c
        all,All lenders

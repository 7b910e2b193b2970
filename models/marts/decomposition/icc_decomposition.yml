models:
  - name: icc_decomposition
    description: One row per year, method, institution, segment and component.
    config:
      contract: {enforced: true}
      meta: {grain: [year, method, institution, segment, component]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: component, data_type: varchar, description: '{{ doc("component") }}'}
      - {name: value_pp, data_type: double, description: '{{ doc("value_pp") }}'}
      - {name: share_of_icc, data_type: double, description: '{{ doc("share_of_icc") }}'}
      - {name: share_of_spread, data_type: double, description: '{{ doc("share_of_spread") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: amount_brl, data_type: double, description: 'The component, in reais at a yearly pace.'}
      - {name: mean_balance_brl, data_type: double, description: '{{ doc("mean_balance_brl") }}'}
      - {name: adjusted_icc_pct_aa, data_type: double, description: '{{ doc("adjusted_icc_pct_aa") }}'}
      - {name: is_part_year, data_type: boolean, description: '{{ doc("is_part_year") }}'}
      - {name: is_additive, data_type: boolean, description: '{{ doc("is_additive") }}'}
      - {name: cosif_coverage, data_type: double, description: '{{ doc("cosif_coverage") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: low_pp, data_type: double, description: '{{ doc("low_pp") }}'}
      - {name: high_pp, data_type: double, description: '{{ doc("high_pp") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - {name: interest_on_arrears_pp, data_type: double, description: '{{ doc("interest_on_arrears_pp") }}'}
      - {name: interest_on_arrears_brl, data_type: double, description: The same in reais a year.}

unit_tests:
  - name: no_booked_figures
    model: icc_decomposition
    description: They are in bank_credit_cost.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_decomposition__components')
        format: csv
        rows: |
          method,value_pp
          booked,1
          public,2
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('int_decomposition__revisions'), rows: []}
      - {input: ref('int_decomposition__late_interest'), rows: []}
    expect:
      format: csv
      rows: |
        value_pp
        2

  - name: the_worst_flag_is_the_quality
    model: icc_decomposition
    description: Notes leave a figure good. A margin may be negative, and a cost may not.
    given:
      - input: ref('int_decomposition__components')
        format: csv
        rows: |
          method,component,value_pp,share_of_icc,flags,rates_from_memory
          public,taxes_and_fgc,2,0.1,estimated_jcp,cofins_pct
          public,margin,-1,-0.1,"estimated_jcp, part_year",
          public,default,-1,-0.3,part_year,
      - {input: ref('result_bounds')}
      - {input: ref('notice_catalogue')}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_decomposition__revisions'), rows: []}
      - {input: ref('int_decomposition__late_interest'), rows: []}
    expect:
      format: csv
      rows: |
        component,flags,quality
        taxes_and_fgc,"estimated_jcp, rates_from_memory",good
        margin,"estimated_jcp, part_year",caution
        default,"part_year, negative_cost, share_out_of_range",unreliable

  - name: the_margin_has_the_interest_on_arrears_and_the_revisions
    model: icc_decomposition
    description: >
      `published` takes the late interest of `public`. A revised default cost moves the margin too, and not funding.
    given:
      - input: ref('int_decomposition__components')
        format: csv
        rows: |
          year,method,segment,component,mean_balance_brl
          2025,published,total,funding,200
          2025,published,total,default,200
          2025,published,total,margin,200
          2024,published,total,default,200
          2024,published,total,margin,200
      - input: ref('int_decomposition__revisions')
        format: csv
        rows: |
          year,method,segment,default_pp,adjusted_icc_pp
          2025,published,total,0.2,0
          2024,published,total,0.05,0.2
      - input: ref('int_decomposition__late_interest')
        format: csv
        rows: |
          year,method,segment,interest_on_arrears_pp
          2025,public,total,2.5
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        year,component,interest_on_arrears_pp,interest_on_arrears_brl,flags
        2025,funding,,,
        2025,default,,,revised_figure
        2025,margin,2.5,5,revised_figure
        2024,default,,,
        2024,margin,,,revised_figure

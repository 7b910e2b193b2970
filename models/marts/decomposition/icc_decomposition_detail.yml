models:
  - name: icc_decomposition_detail
    description: One row per year, method, institution, segment and item.
    config:
      contract: {enforced: true}
      meta: {grain: [year, method, institution, segment, item]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - name: item
        data_type: varchar
        description: The line of the decomposition. Those without a component lead up to the adjusted ICC and funding.
      - {name: item_order, data_type: integer, description: '{{ doc("item_order") }}'}
      - name: component
        data_type: varchar
        description: >
          The one of the five components that the line is part of. NULL for the lines that lead up to them.
      - {name: amount_brl, data_type: double, description: 'The item, in reais at a yearly pace.'}
      - {name: value_pp, data_type: double, description: '{{ doc("value_pp") }}'}
      - {name: share_of_icc, data_type: double, description: '{{ doc("share_of_icc") }}'}
      - {name: share_of_spread, data_type: double, description: '{{ doc("share_of_spread") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: mean_balance_brl, data_type: double, description: '{{ doc("mean_balance_brl") }}'}
      - {name: adjusted_icc_pct_aa, data_type: double, description: '{{ doc("adjusted_icc_pct_aa") }}'}
      - {name: is_part_year, data_type: boolean, description: '{{ doc("is_part_year") }}'}
      - {name: is_additive, data_type: boolean, description: '{{ doc("is_additive") }}'}
      - {name: cosif_coverage, data_type: double, description: '{{ doc("cosif_coverage") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: no_booked_lines
    model: icc_decomposition_detail
    description: They are in bank_credit_cost.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_decomposition__lines')
        format: csv
        rows: |
          method,value_pp
          booked,1
          public,2
      - {input: ref('icc_decomposition'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        value_pp
        2

  - name: a_line_has_the_errors_of_its_component
    model: icc_decomposition_detail
    description: IOF is a part of the taxes, whose sum is negative.
    given:
      - input: ref('int_decomposition__lines')
        format: csv
        rows: |
          method,item,component,flags
          public,iof,taxes_and_fgc,part_year
          public,funding,funding,part_year
      - input: ref('icc_decomposition')
        format: csv
        rows: |
          method,component,flags
          public,taxes_and_fgc,"part_year, rates_from_memory, negative_cost"
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        item,flags
        iof,"part_year, negative_cost"
        funding,part_year

models:
  - name: icc_decomposition_by_product
    description: One row per year, cell, product and component.
    config:
      contract: {enforced: true}
      meta: {grain: [year, segment, product, component]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: segment
        data_type: varchar
        description: One of the four cells, `free_pf`, `free_pj`, `earmarked_pf` and `earmarked_pj`.
      - name: product
        data_type: varchar
        description: A group of modalities, such as `cards` or `payroll`. dim_modality says which.
      - {name: component, data_type: varchar, description: '{{ doc("component") }}'}
      - {name: value_pp, data_type: double, description: "The component, in points of the product's mean balance."}
      - {name: low_pp, data_type: double, description: '{{ doc("low_pp") }}'}
      - {name: high_pp, data_type: double, description: '{{ doc("high_pp") }}'}
      - {name: amount_brl, data_type: double, description: The component in reais a year.}
      - name: mean_balance_brl
        data_type: double
        description: The product's mean balance, which is the same on its five rows.
      - {name: adjusted_icc_pct_aa, data_type: double, description: '{{ doc("adjusted_icc_pct_aa") }}'}
      - {name: interest_on_arrears_pp, data_type: double, description: '{{ doc("interest_on_arrears_pp") }}'}
      - {name: interest_on_arrears_brl, data_type: double, description: The same in reais a year.}
      - {name: is_part_year, data_type: boolean, description: '{{ doc("is_part_year") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_product_has_the_doubts_of_its_cell
    model: icc_decomposition_by_product
    description: Interest on arrears of 2 points is R$6 on R$300.
    given:
      - input: ref('int_decomposition__product_components')
        format: csv
        rows: |
          year,segment,product,component,value_pp,mean_balance_brl,interest_on_arrears_pp,flags
          2025,c,a,margin,3,300,2,our_allocation
      - input: ref('icc_decomposition')
        format: csv
        rows: |
          year,method,segment,component,flags
          2025,published,c,margin,write_off_rule
          2025,published,c,default,negative_cost
          2025,public,c,margin,short_history
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        value_pp,interest_on_arrears_brl,flags
        3,6,"our_allocation, write_off_rule"

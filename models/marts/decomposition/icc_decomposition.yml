models:
  - name: icc_decomposition
    description: |
      One row per year, method, institution, segment and component.

      The adjusted ICC in BCB's five components. Estudo Especial 51. The estimators of default cost,
      administrative cost and income tax are ours, since the paper defers them to a text that we do not
      have.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: icc_decomposition_key
          arguments:
            columns: [year, method, institution, segment, component]
    columns:
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: method
        data_type: varchar
        description: '{{ doc("method") }}'
      - name: institution
        data_type: varchar
        description: '{{ doc("institution") }}'
      - name: segment
        data_type: varchar
        description: '{{ doc("segment") }}'
      - name: component
        data_type: varchar
        description: '{{ doc("component") }}'
      - name: value_pp
        data_type: double
        description: '{{ doc("value_pp") }}'
      - name: share_of_icc
        data_type: double
        description: '{{ doc("share_of_icc") }}'
      - name: share_of_spread
        data_type: double
        description: '{{ doc("share_of_spread") }}'
      - name: basis
        data_type: varchar
        description: '{{ doc("basis") }}'
      - name: amount_brl
        data_type: double
        description: The component, in reais at a yearly pace.
      - name: mean_balance_brl
        data_type: double
        description: '{{ doc("mean_balance_brl") }}'
      - name: adjusted_icc_pct_aa
        data_type: double
        description: '{{ doc("adjusted_icc_pct_aa") }}'
      - name: is_part_year
        data_type: boolean
        description: '{{ doc("is_part_year") }}'
      - name: is_additive
        data_type: boolean
        description: '{{ doc("is_additive") }}'
      - name: cosif_coverage
        data_type: double
        description: '{{ doc("cosif_coverage") }}'
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'
      - name: flags
        data_type: varchar
        description: '{{ doc("flags") }}'

unit_tests:
  - name: a_component_is_missing_if_any_item_is
    model: icc_decomposition
    description: Taxes add up; the margin lacks its residual.
    given:
      - input: ref('icc_decomposition_detail')
        format: csv
        rows: |
          component,item,item_order,basis,value_pp
          taxes_and_fgc,fgc,1,account,0.1
          taxes_and_fgc,iof,2,3050,0.7
          margin,jcp_net,3,account,0.5
          margin,retained_margin,4,missing,
    expect:
      format: csv
      rows: |
        component,value_pp,basis
        taxes_and_fgc,0.8,fgc: account; iof: 3050
        margin,,jcp_net: account; retained_margin: missing

models:
  - name: int_decomposition__components
    description: >
      One row per year, method, institution, segment and component. Banks' booked figures are method `booked`.
    config:
      meta: {grain: [year, method, institution, segment, component]}
    data_tests: [grain]

unit_tests:
  - name: a_component_is_missing_if_any_item_is
    model: int_decomposition__components
    description: Taxes add up; the margin lacks its residual.
    given:
      - input: ref('int_decomposition__lines')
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

  - name: a_range_is_in_order
    model: int_decomposition__components
    description: The margin is low when default is high.
    given:
      - input: ref('int_decomposition__lines')
        format: csv
        rows: |
          component,value_pp,shift_low_pp,shift_high_pp
          margin,2.5,0.6,-2
          ,9,0,0
    expect:
      format: csv
      rows: |
        low_pp,high_pp
        0.5,3.1

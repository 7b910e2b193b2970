models:
  - name: stg_inputs__today
    description: One row.
    config:
      meta: {grain: [as_of]}
    data_tests: [grain]

unit_tests:
  - name: the_var_comes_first
    model: stg_inputs__today
    description: It is the day asked for, whatever the calendar says.
    overrides:
      vars: {as_of: "2027-01-04"}
    given: []
    expect:
      format: csv
      rows: |
        as_of,is_fixed
        2027-01-04,true

models:
  - name: int_costs__elasticities
    description: One row per year, bank and variable of the cost function.
    config:
      meta: {grain: [year, institution, variable]}
    data_tests: [grain]
    columns:
      - {name: is_produced, description: False for an output of zero.}

unit_tests:
  - name: elasticities_follow_the_gradient
    model: int_costs__elasticities
    description: |
      With lambda 0.5, an output of 9 is x = 4. Its elasticity is 3 (0.1 + 0.02 x 4); capital's share is
      0.3 + 0.05 x 4.
    given:
      - input: ref('int_costs__coefficients')
        format: csv
        rows: |
          term,estimate,first_year
          lambda,0.5,2003
          tvm,0.1,2003
          pcap,0.3,2003
          tvm*tvm,0.02,2003
          tvm*pcap,0.05,2003
      - input: ref('int_costs__estimation_sample')
        format: csv
        rows: |
          year,institution,tvm_brl,pcap,first_year
          2003,a,9,1,2003
    expect:
      format: csv
      rows: |
        variable,elasticity
        tvm,0.54
        pcap,0.5

models:
  - name: cost_function_regularity
    description: One row per year and bank.
    config:
      contract: {enforced: true}
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("cost_function_bank") }}'}
      - {name: rises_with_pcap, data_type: boolean, description: Whether cost rises with the price of capital.}
      - {name: rises_with_ptrab, data_type: boolean, description: Whether cost rises with the price of labour.}
      - {name: rises_with_pope, data_type: boolean, description: Whether cost rises with the price of operations.}
      - {name: rises_with_pdep, data_type: boolean, description: Whether cost rises with the price of funds.}
      - name: rises_with_tvm
        data_type: boolean
        description: Whether the marginal cost of securities is not negative; NULL at zero output.
      - name: rises_with_livre
        data_type: boolean
        description: Whether the marginal cost of free loans is not negative; NULL at zero output.
      - name: rises_with_obrig
        data_type: boolean
        description: Whether the marginal cost of earmarked loans is not negative; NULL at zero output.
      - name: rises_with_cambio
        data_type: boolean
        description: Whether the marginal cost of foreign-trade credit is not negative; NULL at zero output.
      - {name: is_concave, data_type: boolean, description: Whether cost is concave in input prices there.}
      - name: returns_to_scale
        data_type: double
        description: One over the sum of the outputs' cost elasticities. Above one, there are economies of scale.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: concavity_fails_when_a_share_is_too_small
    model: cost_function_regularity
    description: 'With an own term of 0.1, capital''s curvature is 0.1 + s(s - 1): -0.15 at a half, but 0.0525 at
      5%. Elasticities of 0.8 in all are returns of 1.25.'
    given:
      - input: ref('int_costs__elasticities')
        format: csv
        rows: |
          year,institution,variable,is_output,is_produced,elasticity
          2003,a,pcap,false,true,0.5
          2003,a,ptrab,false,true,0.1
          2003,a,pope,false,true,0.1
          2003,a,tvm,true,true,0.9
          2003,a,livre,true,true,-0.1
          2003,b,pcap,false,true,0.05
          2003,b,ptrab,false,true,0.1
          2003,b,pope,false,true,0.1
          2003,b,livre,true,false,0
      - input: ref('int_costs__coefficients')
        format: csv
        rows: |
          first_year,last_year,term,estimate
          2003,2003,pcap*pcap,0.1
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('cost_function_fit'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        institution,rises_with_pcap,rises_with_livre,is_concave,returns_to_scale
        a,true,false,true,1.25
        b,true,,false,

  - name: concavity_agrees_with_the_eigenvalues
    model: cost_function_regularity
    description: >
      With shares of zero the curvature is the coefficients' own matrix. Its largest eigenvalues are -0.06, 0.01,
      0.94.
    given:
      - input: ref('int_costs__elasticities')
        format: csv
        rows: |
          year,variable,is_produced,elasticity
          2001,pcap,true,0
          2001,ptrab,true,0
          2001,pope,true,0
          2002,pcap,true,0
          2002,ptrab,true,0
          2002,pope,true,0
          2003,pcap,true,0
          2003,ptrab,true,0
          2003,pope,true,0
      - input: ref('int_costs__coefficients')
        format: csv
        rows: |
          first_year,last_year,term,estimate
          2001,2001,pcap*pcap,-0.3
          2001,2001,pcap*ptrab,0.2
          2001,2001,pcap*pope,-0.1
          2001,2001,ptrab*ptrab,-0.8
          2001,2001,ptrab*pope,-0.4
          2001,2001,pope*pope,-0.5
          2002,2002,pcap*pcap,-0.6
          2002,2002,pcap*ptrab,0.1
          2002,2002,pcap*pope,-0.3
          2002,2002,ptrab*ptrab,-0.1
          2002,2002,ptrab*pope,-0.2
          2002,2002,pope*pope,-0.8
          2003,2003,pcap*pcap,-0.6
          2003,2003,pcap*ptrab,0.2
          2003,2003,pcap*pope,-0.8
          2003,2003,ptrab*ptrab,-0.4
          2003,2003,ptrab*pope,-0.8
          2003,2003,pope*pope,-0.1
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('cost_function_fit'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        year,is_concave
        2001,true
        2002,false
        2003,false

  - name: two_directions_that_curve_up_are_not_concave
    model: cost_function_regularity
    description: >
      Both determinants are negative. The first matrix's minors are negative too, and the second has positive entries
      on its diagonal.
    given:
      - input: ref('int_costs__elasticities')
        format: csv
        rows: |
          year,variable,is_produced,elasticity
          2001,pcap,true,0
          2001,ptrab,true,0
          2001,pope,true,0
          2002,pcap,true,0
          2002,ptrab,true,0
          2002,pope,true,0
      - input: ref('int_costs__coefficients')
        format: csv
        rows: |
          first_year,last_year,term,estimate
          2001,2001,pcap*pcap,-0.1
          2001,2001,pcap*ptrab,-0.3
          2001,2001,pcap*pope,-0.3
          2001,2001,ptrab*ptrab,-0.1
          2001,2001,ptrab*pope,-0.3
          2001,2001,pope*pope,-0.1
          2002,2002,pcap*pcap,0.1
          2002,2002,pcap*ptrab,0
          2002,2002,pcap*pope,0
          2002,2002,ptrab*ptrab,0.1
          2002,2002,ptrab*pope,0
          2002,2002,pope*pope,-0.1
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('cost_function_fit'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        year,is_concave
        2001,false
        2002,false

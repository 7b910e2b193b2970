models:
  - name: int_accounts__terms
    description: One row per term of each way to measure a concept.
    config:
      meta: {grain: [concept, basis, chart, term]}
    data_tests: [grain]
    columns:
      - {name: term, description: 'A Cosif account, or an IF.data column.'}
      - {name: sign, description: -1 turns an expense into a positive cost.}
      - name: is_optional
        description: Whether the way still measures the concept when this term is absent, which a warning then says.

unit_tests:
  - name: the_appendix_in_both_charts
    model: int_accounts__terms
    description: >
      An expense of 2025 is negated, with its reversal. A way counts its required terms, and needs the depth of its deepest account.
    given:
      - input: ref('cost_function_accounts')
        format: csv
        rows: |
          concept,account,sign,successors
          c,81100008,-1,8110000002 7110000003
      - input: ref('cosif_concepts')
        format: csv
        rows: |
          concept,kind,basis,term,sign,is_optional
          d,stock,ifdata,x,1,true
    expect:
      format: csv
      rows: |
        chart,term,kind,sign,terms,depth
        1988,81100008,flow,-1,1,3
        2025,8110000002,flow,-1,2,3
        2025,7110000003,flow,-1,2,3
        1988,x,stock,1,0,
        2025,x,stock,1,0,

  - name: terms_are_counted_for_each_concept_and_basis
    model: int_accounts__terms
    description: Loans are two IF.data columns or one account, and fees are one column.
    given:
      - input: ref('cosif_concepts')
        format: csv
        rows: |
          concept,basis,chart,term,is_optional
          loans,ifdata,1988,i,false
          loans,ifdata,1988,j,false
          loans,account,1988,16000001,false
          fees,ifdata,1988,k,false
      - {input: ref('cost_function_accounts'), rows: []}
    expect:
      format: csv
      rows: |
        term,terms
        i,2
        j,2
        16000001,1
        k,1

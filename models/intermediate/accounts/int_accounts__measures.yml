models:
  - name: int_accounts__measures
    description: One row per month, scope, lender or conglomerate, concept and basis.
    config:
      meta: {grain: [reference_month, scope, institution, concept, basis]}
    data_tests: [grain]
    columns:
      - name: amount_brl
        description: A stock at the month's end, or a flow since the semester began, in reais. Expenses are positive.

unit_tests:
  - name: absent_is_zero_only_in_a_file_deep_enough
    model: int_accounts__measures
    description: The public file cannot show FGC, and the lender's own has none. IF.data lacks one of two terms for
      admin, and only an optional one for services.
    given:
      - input: ref('int_accounts__filings')
        format: csv
        rows: |
          document_id,reference_month,cosif_document,entity,agency,chart,depth,outcome
          f,2018-06-01,4010,public,x,1988,3,used
          f,2018-06-01,4010,own,x,1988,5,used
      - input: ref('int_accounts__terms')
        format: csv
        rows: |
          concept,basis,chart,term,sign,terms,depth,is_optional
          fgc,account,1988,81185009,-1,1,4,false
          admin,parent_account,1988,81700006,-1,1,3,false
          admin,ifdata,1988,pessoal,-1,2,,false
          services,ifdata,1988,tarifas,1,1,,false
          services,ifdata,1988,pagamentos,1,1,,true
      - input: ref('stg_cosif__balances')
        format: csv
        rows: |
          document_id,reference_month,cosif_document,entity,agency,account,balance_brl
          f,2018-06-01,4010,public,x,81700006,-7
      - input: ref('stg_ifdata__items')
        format: csv
        rows: |
          reference_month,scope,institution,ifdata_item,amount_brl
          2018-06-01,individual,public,pessoal,-3
          2018-06-01,individual,public,tarifas,5
    expect:
      format: csv
      rows: |
        institution,concept,amount_brl
        public,admin,7
        public,services,5
        own,admin,0
        own,fgc,0

  - name: a_balance_belongs_to_one_used_filing
    model: int_accounts__measures
    description: One file holds two months and a branch. Only June's head office is used.
    given:
      - input: ref('int_accounts__filings')
        format: csv
        rows: |
          document_id,reference_month,cosif_document,entity,agency,chart,depth,outcome
          f,2018-06-01,4010,a,x,1988,3,used
          f,2018-12-01,4010,a,x,1988,3,unbalanced
      - input: ref('int_accounts__terms')
        format: csv
        rows: |
          concept,basis,chart,term,sign,depth
          admin,account,1988,81700006,-1,3
      - input: ref('stg_cosif__balances')
        format: csv
        rows: |
          document_id,reference_month,cosif_document,entity,agency,account,balance_brl
          f,2018-06-01,4010,a,x,81700006,-1
          f,2018-12-01,4010,a,x,81700006,-2
          f,2018-06-01,4010,a,y,81700006,-4
          f,2018-06-01,4060,a,x,81700006,-8
          g,2018-06-01,4010,a,x,81700006,-16
      - {input: ref('stg_ifdata__items'), rows: []}
    expect:
      format: csv
      rows: |
        reference_month,amount_brl
        2018-06-01,1

  - name: each_basis_chart_and_month_takes_its_own_terms
    model: int_accounts__measures
    description: >
      The balancete gives loans as 10 by the exact account and 30 by its parent, and IF.data as 11 and 12 in two
      quarters. The terms of 2025's chart add nothing in 2020.
    given:
      - input: ref('int_accounts__terms')
        format: csv
        rows: |
          concept,kind,basis,chart,term,sign,depth,is_optional,terms
          loans,stock,account,1988,x,1,1,false,1
          loans,stock,parent_account,1988,y,1,1,false,1
          loans,stock,account,2025,y,1,1,false,1
          loans,stock,ifdata,1988,i,1,,false,1
          loans,stock,ifdata,2025,i,1,,false,1
      - input: ref('int_accounts__filings')
        format: csv
        rows: |
          document_id,reference_month,cosif_document,entity,agency,chart,depth,outcome
          d,2020-12-01,4010,a,z,1988,3,used
      - input: ref('stg_cosif__balances')
        format: csv
        rows: |
          document_id,reference_month,cosif_document,entity,agency,account,balance_brl
          d,2020-12-01,4010,a,z,x,10
          d,2020-12-01,4010,a,z,y,30
      - input: ref('stg_ifdata__items')
        format: csv
        rows: |
          reference_month,scope,institution,ifdata_item,amount_brl
          2020-12-01,individual,a,i,11
          2020-09-01,individual,a,i,12
    expect:
      format: csv
      rows: |
        reference_month,basis,amount_brl
        2020-12-01,account,10
        2020-12-01,parent_account,30
        2020-12-01,ifdata,11
        2020-09-01,ifdata,12

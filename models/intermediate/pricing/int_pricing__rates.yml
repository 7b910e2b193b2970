models:
  - name: int_pricing__rates
    description: One row per priced portfolio.
    config:
      meta: {grain: [portfolio]}
    data_tests: [grain]

unit_tests:
  - name: a_book_takes_the_selic_of_its_date
    model: int_pricing__rates
    description: >
      In June 2021 the last Selic was May's. Tape q gives its own rates, and r is older than any Selic, so it takes the
      paper's.
    given:
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2021-05-01,3.5
          selic,2022-05-01,12
      - {input: ref('icc_by_modality'), rows: []}
      - {input: ref('icc'), rows: []}
      - input: ref('paper_portfolios')
        format: csv
        rows: |
          target_raroc_pct
          7.25
      - input: ref('int_pricing__books')
        format: csv
        rows: |
          portfolio,book_month,target_raroc_pct,funding_pct_aa
          p,2021-06-01,,
          q,2022-06-01,18,13
          r,2020-01-01,,
    expect:
      format: csv
      rows: |
        portfolio,target_raroc_pct,opportunity_pct_aa,funding_pct_aa,target_basis,funding_basis
        p,3.5,3.5,3.5,selic,selic
        q,18,12,13,user,user
        r,7.25,7.25,,paper,

  - name: a_3040_takes_its_lenders_funding
    model: int_pricing__rates
    description: >
      A modality has its own funding, and the whole book that of the total, both by `contract`. Lender b has none, and
      neither has a's book of another month.
    given:
      - input: ref('icc_by_modality')
        format: csv
        rows: |
          reference_month,institution,method,modality_key,funding_pct_aa
          2020-01-01,a,contract,m,9
          2020-01-01,a,official,m,8
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,institution,method,segment,funding_pct_aa
          2020-01-01,a,contract,total,11
          2020-01-01,a,contract,pf,12
      - {input: ref('int_series__indices'), rows: []}
      - {input: ref('paper_portfolios'), rows: []}
      - input: ref('int_pricing__books')
        format: csv
        rows: |
          portfolio,institution,scope,filed_month
          3040:a:m,a,m,2020-01-01
          3040:a:all,a,all,2020-01-01
          3040:b:all,b,all,2020-01-01
          later,a,all,2020-02-01
    expect:
      format: csv
      rows: |
        portfolio,funding_pct_aa,funding_basis
        3040:a:m,9,own
        3040:a:all,11,own
        3040:b:all,,
        later,,

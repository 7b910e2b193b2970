models:
  - name: int_quotes__inherited
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: a_quote_takes_what_its_portfolio_has
    model: int_quotes__inherited
    description: >
      Quote a has the 3% that cars cost in its book, and their funding. Quote b names no modality and pays the book's
      mean, 9 on 400, which is the nation's. Quote c states everything. Quote d joins the cars alone, which are not
      priced, and so takes the whole book's figures.
    given:
      - input: ref('int_quotes__loans')
        format: csv
        rows: |
          quote,portfolio,modality_key,running_cost_pct_aa,funding_pct_aa,provision_pct,target_raroc_pct,lender_kind,flags
          a,3040:x:all,free_pf.car,,,,,,[]
          b,3040:x:all,,,,,,,[]
          c,3040:x:all,free_pf.car,7,17,1,25,bank,[]
          d,3040:x:free_pf.car,,,,,,,[]
          e,,free_pf.car,,,,,,[]
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,institution,scope
          3040:x:all,x,all
          3040:x:free_pf.car,x,free_pf.car
      - input: ref('int_pricing__books')
        format: csv
        rows: |
          portfolio,provision_pct,funding_pct_aa,lender_kind,is_kind_known,csll_pct
          3040:x:all,0.3,12,cooperative,true,9
          other,5,5,bank,true,5
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,target_raroc_pct,admin_basis
          3040:x:all,18,national
          other,5,user
      - input: ref('int_pricing__costs')
        format: csv
        rows: |
          portfolio,modality_key,admin_cost_brl,performing_brl
          3040:x:all,free_pf.car,3,100
          3040:x:all,free_pf.boat,6,300
          other,free_pf.car,50,100
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,modality,funding_pct_aa,admin_cost_brl
          3040:x:all,car,11,3
          3040:x:all,boat,14,
          other,car,5,
      - {input: ref('pricing_assumptions'), rows: []}
    expect:
      format: csv
      rows: |
        quote,running_cost_pct_aa,funding_pct_aa,provision_pct,target_raroc_pct,lender_kind,csll_pct,flags
        a,3,11,0.3,18,cooperative,9,[]
        b,2.25,12,0.3,18,cooperative,9,[national_admin_cost]
        c,7,17,1,25,bank,9,[]
        d,3,11,0.3,18,cooperative,9,[]
        e,,,,,,,[]

models:
  - name: int_quotes__terms
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: own_figures_then_selic
    model: int_quotes__terms
    description: >
      Quote a runs at 2% plus a provision of 1% that forgoes Selic's 10%. Quote b has a floor of 2%, which costs only
      its own 15% of interest, and is dated when the law has gone stale.
    given:
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2025-04-01,10
          selic,2025-06-01,15
          cdi,2025-05-01,1
      - input: ref('paper_portfolios')
      - input: ref('pricing_assumptions')
      - input: ref('int_quotes__inherited')
        format: csv
        rows: |
          quote,law_date,running_cost_pct_aa,provision_pct,provision_floor_pct,opportunity_pct_aa,target_raroc_pct,confidence,funding_pct_aa,flags
          a,2025-05-24,2,1,,,,,,[no_lgd]
          b,2025-05-25,,,2,15,20,0.99,12,[]
      - input: ref('int_quotes__taxes')
        format: csv
        rows: |
          quote,income_tax_rate,flags
          a,0.34,[tax_changes]
          b,0.45,[]
      - input: ref('int_series__law_checks')
        format: csv
        rows: |
          seed,stale_from
          s,2025-05-25
          t,2030-01-01
      - {input: ref('int_quotes__prepayments'), rows: []}
    expect:
      format: csv
      rows: |
        quote,running_cost_pct_aa,admin_cost_pct_aa,target_raroc_pct,confidence,income_tax_rate,user_pct_aa,flags
        a,3.1,2,10,0.95,0.34,,"[no_lgd, tax_changes]"
        b,0.3,0,20,0.99,0.45,12,"[stale_law, no_costs]"

  - name: prepayment_is_typed_or_observed
    model: int_quotes__terms
    description: >
      Quote b's product has its own figure at lender l, and c's has none. Lender k has none at all. Quote e asks for
      none, and f joins no book.
    given:
      - input: ref('int_quotes__inherited')
        format: csv
        rows: |
          quote,prepayment_pct_aa,observes_prepayment,institution,modality_key,upfront_cost_brl,target_raroc_pct,flags
          a,5,,l,m,0,1,[]
          b,,true,l,m,0,1,[]
          c,,true,l,n,0,1,[]
          d,,true,k,m,0,1,[]
          e,,,l,m,0,1,[]
          f,,true,,m,0,1,[]
      - input: ref('int_quotes__prepayments')
        format: csv
        rows: |
          institution,modality_key,prepayment_pct_aa
          l,m,20
          l,all,10
          all,m,30
      - input: ref('pricing_assumptions')
        format: csv
        rows: |
          confidence
          0.95
      - {input: ref('int_series__indices'), rows: []}
      - {input: ref('paper_portfolios'), rows: []}
      - {input: ref('int_quotes__taxes'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        quote,prepayment_pct_aa,prepayment_basis,flags
        a,5,quote,[]
        b,20,observed,[]
        c,10,pooled,[pooled_prepayment]
        d,0,default,[unobserved_prepayment]
        e,0,default,[]
        f,30,observed,[]

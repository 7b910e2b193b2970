models:
  - name: quote_traces
    description: One row per quote and item on its way to the rate.
    config:
      contract: {enforced: true}
      meta: {grain: [quote, item]}
    data_tests: [grain]
    columns:
      - {name: quote, data_type: varchar, description: The quote's name.}
      - {name: item_order, data_type: integer, description: The item's place in the trace.}
      - {name: part, data_type: varchar, description: "funding, loss, cost, capital, taxes or rate."}
      - name: item
        data_type: varchar
        description: >
          The input or result, whose name ends in its unit. A pd, an lgd and a share are fractions.
      - {name: value, data_type: double, description: Its value.}
      - name: origin
        data_type: varchar
        description: >
          Where it came from: the quote, its portfolio, the curve, Selic, the law, a basis of pd, lgd or capital, a
          default, or `computed`.
      - name: origin_detail
        data_type: varchar
        description: >
          The file and line, the portfolio, the rating or the day.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: each_input_names_its_origin
    model: quote_traces
    description: >
      Quote a typed its pd and a spread of 2 over the curve, and takes its cost from portfolio p and its taxes from the
      law. Quote b typed its funding.
    given:
      - input: ref('loan_quotes')
        format: csv
        rows: |
          quote,portfolio,pd,lgd,rating,income_tax_rate,law_date,rate_pct_am
          a,p,0.03,0.5,B,0.45,2025-06-03,2
          b,,,,,,,
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,funding_pct_aa,funding_spread_pp,funding_basis,market_basis,curve_date,admin_cost_pct_aa,running_cost_pct_aa
          a,14,2,curve,curve,2025-06-02,3,4
          b,11,,user,,,,
      - input: ref('int_quotes__inherited')
        format: csv
        rows: |
          quote,pd_basis,lgd_basis,running_cost_pct_aa,provision_pct,funding_pct_aa
          a,quote,user,3,1,
          b,,,,,11
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,file_name,line,funding_pct_aa
          a,f,2,
          b,f,3,11
    expect:
      format: csv
      rows: |
        quote,part,item,value,origin,origin_detail
        a,funding,funding_pct_aa,12,curve,2025-06-02
        a,funding,funding_spread_pp,2,quote,f:2
        a,loss,pd,0.03,quote,f:2
        a,loss,lgd,0.5,user,B
        a,cost,running_cost_pct_aa,3,portfolio,p
        a,cost,provision_cost_pct_aa,1,portfolio,p
        a,taxes,income_tax_pct,45,law,2025-06-03
        a,rate,rate_pct_am,2,computed,
        b,funding,funding_pct_aa,11,quote,f:3

models:
  - name: int_pricing__earnings
    description: One row per priced portfolio of a 3040, past months included.
    config:
      meta: {grain: [portfolio]}
    data_tests: [grain]

unit_tests:
  - name: contracts_without_a_funding_cost_earn_as_the_others
    model: int_pricing__earnings
    description: >
      In January, 960 earn 12 x (2% - 1%), and the 40 without a rate are taken to earn the same. In February too little
      has a funding cost. Portfolio t types its funding as zero.
    given:
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,institution,filed_month
          p,a,2025-01-01
          q,a,2025-02-01
          t,a,2025-01-01
      - input: ref('int_pricing__costs')
        format: csv
        rows: |
          portfolio,modality_key,funding_pct_aa
          p,m,
          q,m,
          t,m,0
      - input: ref('int_pricing__rate_sums')
        format: csv
        rows: |
          reference_month,institution,modality_key,safra_number,index_code,index_percent,currency_code,term_class,performing_brl,fixed_pct_am
          2025-01-01,a,m,1,1,1,1,1,960,2
          2025-01-01,a,m,1,1,1,1,1,40,
          2025-02-01,a,m,1,1,1,1,1,900,2
      - input: ref('int_pricing__funding')
        format: csv
        rows: |
          reference_month,institution,modality_key,safra_number,index_code,index_percent,currency_code,term_class,index_pct_am,funding_pct_am
          2025-01-01,a,m,1,1,1,1,1,0,1
    expect:
      format: csv
      rows: |
        portfolio,contracted_brl
        p,120
        q,
        t,240

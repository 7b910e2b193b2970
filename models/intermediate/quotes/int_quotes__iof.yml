models:
  - name: int_quotes__iof
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: iof_is_that_of_the_day_and_the_borrower
    model: int_quotes__iof
    description: >
      In 2024 the law had 0.0041% a day for companies and 0.0082% for people. Quote c is a company's on the day after
      IOF rose, and d is exempt.
    given:
      - input: ref('int_quotes__loans')
        format: csv
        rows: |
          quote,law_date,person,is_iof_exempt
          a,2024-06-03,pj,false
          b,2024-06-03,pf,false
          c,2025-05-24,pj,false
          d,2025-05-01,pf,true
      - input: ref('statutory_rates')
      - {input: ref('iof_regimes'), rows: []}
    expect:
      format: csv
      rows: |
        quote,iof_pct_ad,iof_flat_pct,iof_max_days
        a,0.0041,0.38,365
        b,0.0082,0.38,365
        c,0.0082,0.95,365
        d,0,0,365

  - name: each_regime_has_its_own_rates
    model: int_quotes__iof
    description: >
      Simples holds up to R$30,000. Rural credit pays only the flat rate, exports none, and BNDES's working capital paid
      none until September 2015. The decree of 16 July 2025 holds from that very day.
    given:
      - input: ref('statutory_rates')
      - input: ref('iof_regimes')
      - input: ref('int_quotes__loans')
        format: csv
        rows: |
          quote,law_date,person,amount,modality_key,iof_regime,is_iof_exempt
          a,2025-05-23,pj,30000,,simples,false
          b,2025-05-22,pj,30000,,simples,false
          c,2025-07-16,pj,30001,,simples,false
          d,2025-07-15,pj,100,earmarked_pf.crdRur,standard,false
          e,2025-07-16,pf,100,earmarked_pf.crdRur,,false
          f,2025-07-16,pj,100,free_pj.acc,,false
          g,2015-08-31,pj,100,earmarked_pj.capGirRecBNDES,,false
          h,2015-09-01,pj,100,earmarked_pj.finInvRecBNDES,,false
    expect:
      format: csv
      rows: |
        quote,iof_regime,iof_pct_ad,iof_flat_pct,is_assumed
        a,simples,0.00274,0.38,false
        b,simples,0.00137,0.38,false
        c,standard,0.0082,0.38,false
        d,standard,0.0041,0.38,false
        e,rural,0,0.38,false
        f,zero,0,0,false
        g,zero,0,0,false
        h,standard,0.0041,0.38,true

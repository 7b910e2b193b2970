models:
  - name: int_quotes__flags
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: a_doubtful_reading_flags_the_quotes_that_it_touches
    model: int_quotes__flags
    description: A column of file f was read in thousands, and quote b is in another file.
    given:
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,flags,funding_basis,rate
          a,[],user,0.01
          b,[],user,0.01
      - input: ref('int_quotes__cet')
        format: csv
        rows: |
          quote,cet_pct_aa
          a,1
          b,1
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,file_name,line
          a,f,3
          b,g,3
      - input: ref('stg_inputs__remarks')
        format: csv
        rows: |
          file_name,line,code
          f,2,read_as_thousands
      - {input: ref('portfolio_risk'), rows: []}
      - {input: ref('int_quotes__ceilings'), rows: []}
      - {input: ref('int_quotes__iof'), rows: []}
    expect:
      format: csv
      rows: |
        quote,own_flags
        a,read_as_thousands
        b,

  - name: what_a_quote_assumes_or_lacks
    model: int_quotes__flags
    description: >
      Quote a joins a doubtful portfolio, b's borrower receives nothing, and c has no funding and so no rate. The curve
      is 32 days old for d and 31 for e, which passes its ceiling and has a guessed regime of IOF.
    given:
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,portfolio,rate,contract_rate,funding_basis,law_date,curve_date,flags
          a,p,0.1,0.1,user,,,[]
          b,,0.1,0.1,selic,,,[no_lgd]
          c,,,,,,,[]
          d,,0.1,0.1,curve,2026-02-02,2026-01-01,[]
          e,,0.1,0.1,curve,2026-02-01,2026-01-01,[]
      - input: ref('int_quotes__cet')
        format: csv
        rows: |
          quote,cet_pct_aa
          a,9
          b,
          c,
          d,9
          e,9
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence,flags
          p,0.99,placeholder_scale
          p,0.999,doubtful_var
          q,0.99,few_years
      - input: ref('int_quotes__ceilings')
        format: csv
        rows: |
          quote,flags
          d,
          e,above_ceiling
      - input: ref('int_quotes__iof')
        format: csv
        rows: |
          quote,is_assumed
          d,false
          e,true
      - {input: ref('stg_inputs__remarks'), rows: []}
      - {input: ref('stg_quotes__rows'), rows: []}
    expect:
      format: csv
      rows: |
        quote,own_flags,portfolio_flags
        a,,placeholder_scale
        b,"no_lgd, nothing_received, selic_funding",
        c,"no_funding, no_rate",
        d,old_curve,
        e,"above_ceiling, assumed_iof_regime",

  - name: floating_and_impossible_quotes
    model: int_quotes__flags
    description: >
      Quote a takes its CDI from the curve, and b has only its own funding for it. Both a and d are earmarked, and
      only d is funded at the market's rate.
    given:
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,rate,funding_basis,market_basis,cdi_pct_aa,fault,flags,modality_key
          a,0.1,user,curve,12,,[],earmarked_pf.finImobReguladas
          b,0.1,user,,12,,[],
          c,,user,,,grace_too_long,[],
          d,0.1,curve,curve,,,[],earmarked_pf.finImobReguladas
      - input: ref('int_quotes__cet')
        format: csv
        rows: |
          quote
          a
          b
          c
          d
      - {input: ref('portfolio_risk'), rows: []}
      - {input: ref('int_quotes__ceilings'), rows: []}
      - {input: ref('int_quotes__iof'), rows: []}
      - {input: ref('stg_inputs__remarks'), rows: []}
      - {input: ref('stg_quotes__rows'), rows: []}
    expect:
      format: csv
      rows: |
        quote,own_flags
        a,projected_index
        b,"index_from_funding, projected_index"
        c,"grace_too_long, no_rate"
        d,earmarked_funding

  - name: each_fault_is_a_flag
    model: int_quotes__flags
    description: None of these has a rate.
    given:
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,funding_basis,fault,flags
          a,user,due_before_grant,[]
          b,user,due_within_grace,[]
          c,user,due_too_late,[]
          d,user,uncovered_loss,[]
          e,user,uncovered_cost,[]
          f,user,negative_rate,[]
      - input: ref('int_quotes__cet')
        format: csv
        rows: |
          quote
          a
          b
          c
          d
          e
          f
      - {input: ref('portfolio_risk'), rows: []}
      - {input: ref('int_quotes__ceilings'), rows: []}
      - {input: ref('int_quotes__iof'), rows: []}
      - {input: ref('stg_inputs__remarks'), rows: []}
      - {input: ref('stg_quotes__rows'), rows: []}
    expect:
      format: csv
      rows: |
        quote,own_flags
        a,"due_before_grant, no_rate"
        b,"due_within_grace, no_rate"
        c,"due_too_late, no_rate"
        d,"no_rate, uncovered_loss"
        e,"no_rate, uncovered_cost"
        f,"negative_rate, no_rate"

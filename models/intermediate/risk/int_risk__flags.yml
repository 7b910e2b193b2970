models:
  - name: int_risk__flags
    description: One row per portfolio.
    config:
      meta: {grain: [portfolio]}
    data_tests: [grain]

unit_tests:
  - name: what_a_portfolio_inherits
    model: int_risk__flags
    description: >
      A tenth of p has a doubtful rating, and a hundredth of q; q's other loans have their own pd. Lender a filed a
      tenth of its book twice, and b did so only in an earlier month.
    overrides: {vars: {creditrisk_scale: history}}
    given:
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,institution,scope,exposure_brl,reference_month
          p,,all,100,
          q,,all,100,
          a,a,all,100,2020-02-01
          am,a,m,5,2020-02-01
          b,b,all,100,2020-02-01
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,rating,pd_basis,performing_brl
          p,A,history,10
          p,B,history,90
          q,A,history,1
          q,A,tape,99
      - input: ref('estimated_scale')
        format: csv
        rows: |
          rating,flags
          A,few_defaults
          B,
      - input: ref('int_scr3040__repeated')
        format: csv
        rows: |
          institution,reference_month,balance_brl
          a,2020-02-01,10
          b,2020-01-01,50
          b,2020-02-01,1
      - input: ref('int_risk__notices')
        format: csv
        rows: |
          subject,code
          q,portfolio_in_several_files
          p,placeholder_scale
      - {input: ref('stg_inputs__remarks'), rows: []}
      - {input: ref('stg_portfolios__loans'), rows: []}
      - {input: ref('int_risk__loss_checks'), rows: []}
      - {input: ref('int_risk__scr_classes'), rows: []}
      - {input: ref('int_risk__scale'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,flags
        p,few_defaults
        q,portfolio_in_several_files
        a,repeated_operation
        am,repeated_operation
        b,

  - name: a_doubtful_reading_flags_the_portfolios_that_it_touches
    model: int_risk__flags
    description: Line 3 of file a may be a total, and is q's. A column of file b was read in thousands. A row that was
      left out is no doubt.
    given:
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
          q
          r
      - input: ref('stg_portfolios__loans')
        format: csv
        rows: |
          file_name,line,portfolio
          a,2,p
          a,3,q
          b,3,r
          b,4,r
      - input: ref('stg_inputs__remarks')
        format: csv
        rows: |
          file_name,line,code
          a,3,possible_total
          a,9,row_left_out
          b,2,read_as_thousands
      - {input: ref('estimated_scale'), rows: []}
      - {input: ref('int_risk__exposures'), rows: []}
      - {input: ref('int_risk__notices'), rows: []}
      - {input: ref('int_scr3040__repeated'), rows: []}
      - {input: ref('int_risk__loss_checks'), rows: []}
      - {input: ref('int_risk__scr_classes'), rows: []}
      - {input: ref('int_risk__scale'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,flags
        p,
        q,possible_total
        r,read_as_thousands

  - name: a_low_loss_flags_its_portfolio
    model: int_risk__flags
    description: Two findings of one kind are one flag.
    given:
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
          q
      - input: ref('int_risk__loss_checks')
        format: csv
        rows: |
          portfolio,code
          p,loss_under_floor
          p,loss_under_floor
      - {input: ref('estimated_scale'), rows: []}
      - {input: ref('int_risk__exposures'), rows: []}
      - {input: ref('int_risk__notices'), rows: []}
      - {input: ref('int_scr3040__repeated'), rows: []}
      - {input: ref('stg_inputs__remarks'), rows: []}
      - {input: ref('stg_portfolios__loans'), rows: []}
      - {input: ref('int_risk__scr_classes'), rows: []}
      - {input: ref('int_risk__scale'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,flags
        p,loss_under_floor
        q,

  - name: a_fallback_flags_the_portfolios_in_which_it_matters
    model: int_risk__flags
    description: Modality n has a pooled lgd, and is a hundredth of the book.
    overrides: {vars: {creditrisk_scale: observed}}
    given:
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,reference_month,institution,scope
          whole,2025-01-01,l,all
          part,2025-01-01,l,n
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          reference_month,institution,modality_key,exposure_brl
          2025-01-01,l,m,99
          2025-01-01,l,n,1
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          reference_month,institution,modality_key,flags
          2025-01-01,l,m,
          2025-01-01,l,n,pooled_behaviour
      - {input: ref('int_risk__loss_checks'), rows: []}
      - {input: ref('estimated_scale'), rows: []}
      - {input: ref('int_risk__exposures'), rows: []}
      - {input: ref('int_risk__notices'), rows: []}
      - {input: ref('int_scr3040__repeated'), rows: []}
      - {input: ref('stg_inputs__remarks'), rows: []}
      - {input: ref('stg_portfolios__loans'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,flags
        whole,
        part,pooled_behaviour

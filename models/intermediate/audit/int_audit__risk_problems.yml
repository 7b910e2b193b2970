models:
  - name: int_audit__risk_problems
    description: One row per portfolio, or row of `pricing/`, and problem.
    config:
      meta: {grain: [problem, file_name, line, institution, detail], nullable: [file_name, line, institution]}
    data_tests: [grain]

unit_tests:
  - name: what_a_portfolios_inputs_lack
    model: int_audit__risk_problems
    description: Only the whole of a 3040 is named, and not its modalities.
    given:
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence,exposure_brl,var_brl,placeholder_share,systematic_share,flat_sector_share,banding_error
          3040:a:all,0.99,100,10,0.5,0.5,0,0
          3040:a:m,0.99,50,10,0.5,0.5,0,0
          p,0.99,200,10,0,0,1,0.015
          q,0.99,300,10,0,0.5,0.5,0
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          sector
          farm
          trade
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,file_name
          p,f
          x,f
          3040:z:all,
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,target_basis
          p,paper
      - input: ref('stg_portfolios__loans')
        format: csv
        rows: |
          portfolio,file_name,exposure_brl,sector_weight
          p,a,4,0.5
          p,b,5,1
          q,a,1,1
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          institution,reference_month,nature_code,balance_brl
          a,2020-01-01,12,5
          a,2020-01-01,1,9
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2020-01-01
      - input: ref('own_risk_natures')
      - {input: ref('int_risk__scr_exposures'), rows: []}
      - {input: ref('int_risk__exposures'), rows: []}
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          typed_name
          farm
      - {input: ref('int_pricing__costs'), rows: []}
      - {input: ref('int_risk__scale'), rows: []}
      - {input: ref('int_risk__unmatched_ratings'), rows: []}
      - {input: ref('loan_pricing'), rows: [{portfolio: p}]}
      - {input: ref('estimated_scale'), rows: []}
      - {input: ref('loan_quotes'), rows: []}
      - {input: ref('stg_quotes__rows'), rows: []}
    expect:
      format: csv
      rows: |
        source,problem,amount_brl
        pricing,unknown_portfolio,
        pricing,no_target,
        portfolios,portfolio_in_several_files,7
        scr3040,not_own_risk,5
        assumptions,unknown_sector,
        scr3040,placeholder_scale,100
        portfolios,no_systematic_risk,200
        portfolios,doubtful_var,200
        portfolios,sector_without_volatility,300

  - name: ratings_that_take_a_placeholder
    model: int_audit__risk_problems
    description: With a scale of the user's, a rating that it lacks is named.
    given:
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence
          p,0.99
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind
          scale
      - {input: ref('stg_pricing__assumptions'), rows: []}
      - {input: ref('int_risk__portfolios'), rows: []}
      - {input: ref('int_pricing__assumptions'), rows: []}
      - {input: ref('stg_portfolios__loans'), rows: []}
      - {input: ref('int_scr3040__classified'), rows: []}
      - {input: ref('int_risk__latest_months'), rows: []}
      - {input: ref('own_risk_natures'), rows: []}
      - input: ref('int_risk__scr_exposures')
        format: csv
        rows: |
          portfolio,rating,pd_basis,exposure_brl
          3040:a:all,UNRATED,placeholder,3
          3040:a:m,UNRATED,placeholder,3
          3040:a:all,A,placeholder,9
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,rating,pd_basis,performing_brl
          p,A,placeholder,0.5
          p,H,placeholder,0
          p,B,user,7
          q,A,placeholder,7
      - {input: ref('int_risk__sectors'), rows: []}
      - {input: ref('int_pricing__costs'), rows: []}
      - {input: ref('int_risk__scale'), rows: []}
      - {input: ref('int_risk__unmatched_ratings'), rows: []}
      - {input: ref('loan_pricing'), rows: []}
      - {input: ref('estimated_scale'), rows: []}
      - {input: ref('loan_quotes'), rows: []}
      - {input: ref('stg_quotes__rows'), rows: []}
    expect:
      format: csv
      rows: |
        problem,amount_brl
        unrated_loans,3
        rating_not_in_scale,0.5
        unused_scale_row,

  - name: rows_and_defaults_that_need_a_word
    model: int_audit__risk_problems
    description: Line 2 of the scale is used by a tape. Joint sectors would triple a capital of 10.
    given:
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,scope,institution,is_kind_known,admin_basis
          a,all,a,false,user
          b,all,b,true,national
          a2,m,a,false,user
          t,,,false,national
      - input: ref('int_pricing__costs')
        format: csv
        rows: |
          portfolio,typed_modality
          p,m
      - {input: ref('int_risk__exposures'), rows: []}
      - {input: ref('int_risk__latest_months'), rows: []}
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          modality_key,rating,places
          any,A,"['s, line 2']"
          any,B,"['s, line 3']"
      - {input: ref('int_risk__scr_exposures'), rows: []}
      - {input: ref('int_risk__sectors'), rows: []}
      - input: ref('int_risk__unmatched_ratings')
        format: csv
        rows: |
          file_name,line,unmatched
          r,7,2
      - {input: ref('int_scr3040__classified'), rows: []}
      - {input: ref('loan_pricing'), rows: []}
      - {input: ref('own_risk_natures'), rows: []}
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence,flags,loss_sd_brl,joint_loss_sd_brl,economic_capital_brl
          t,0.99,independent_sectors,1,3,10
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind,file_name,line
          scale,s,2
          scale,s,3
      - input: ref('stg_portfolios__loans')
        format: csv
        rows: |
          rating
          a
      - input: ref('stg_pricing__assumptions')
        format: csv
        rows: |
          portfolio,modality,file_name,line
          p,m,f,3
          p,n,f,4
      - {input: ref('estimated_scale'), rows: []}
      - {input: ref('loan_quotes'), rows: []}
      - {input: ref('stg_quotes__rows'), rows: []}
    expect:
      format: csv
      rows: |
        problem,line,amount_brl
        unknown_modality,4,
        unknown_lender_kind,,
        national_admin_cost,,
        unmatched_ratings,7,
        unused_scale_row,3,
        independent_sectors,,20
  - name: each_warning_names_its_own_row
    model: int_audit__risk_problems
    description: Only quote a has no rate. The scale has a history, and joint sectors would double the deviation.
    overrides: {vars: {creditrisk_scale: history}}
    given:
      - input: ref('portfolio_risk')
        format: csv
        rows: |
          portfolio,confidence,flags,loss_sd_brl,joint_loss_sd_brl,economic_capital_brl
          t,0.99,independent_sectors,2,4,10
      - {input: ref('stg_assumptions__rows'), rows: []}
      - {input: ref('stg_pricing__assumptions'), rows: []}
      - {input: ref('int_risk__portfolios'), rows: []}
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,scope,institution,is_kind_known
          a,all,a,false
          b,m,b,false
      - {input: ref('stg_portfolios__loans'), rows: []}
      - {input: ref('int_scr3040__classified'), rows: []}
      - {input: ref('int_risk__latest_months'), rows: []}
      - {input: ref('own_risk_natures'), rows: []}
      - input: ref('int_risk__scr_exposures')
        format: csv
        rows: |
          portfolio,rating,pd_basis,exposure_brl
          3040:c:all,UNRATED,placeholder,3
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,rating,pd_basis,performing_brl
          t,A,placeholder,5
      - {input: ref('int_risk__sectors'), rows: []}
      - {input: ref('int_pricing__costs'), rows: []}
      - {input: ref('int_risk__scale'), rows: []}
      - {input: ref('int_risk__unmatched_ratings'), rows: []}
      - {input: ref('loan_pricing'), rows: []}
      - input: ref('estimated_scale')
        format: csv
        rows: |
          rating
          A
      - input: ref('loan_quotes')
        format: csv
        rows: |
          quote,rate_pct_am,flags
          a,,no_rate
          b,2,
      - input: ref('stg_quotes__rows')
        format: csv
        rows: |
          quote,line
          a,2
          b,3
    expect:
      format: csv
      rows: |
        problem,line,institution,amount_brl
        unpriced_quote,2,,
        independent_sectors,,,10
        unknown_lender_kind,,a,
        unrated_loans,,c,3

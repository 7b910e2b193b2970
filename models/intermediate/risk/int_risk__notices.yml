models:
  - name: int_risk__notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: what_a_portfolios_inputs_lack
    model: int_risk__notices
    description: Only the whole of a 3040 is named, and not its modalities.
    given:
      - input: ref('int_risk__measures')
        format: csv
        rows: |
          portfolio,source,scope,confidence,exposure_brl,var_brl,placeholder_share,systematic_share,flat_sector_share,banding_error
          3040:a:all,scr3040,all,0.99,100,10,0.5,0.5,0,0
          3040:a:m,scr3040,m,0.99,50,10,0.5,0.5,0,0
          p,portfolios,all,0.99,200,10,0,0,1,0.015
          q,portfolios,all,0.99,300,10,0,0.5,0.5,0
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
      - {input: ref('int_risk__scale_notices'), rows: []}
      - {input: ref('int_risk__loss_checks'), rows: []}
    expect:
      format: csv
      rows: |
        source,code,amount_brl
        portfolios,portfolio_in_several_files,7
        scr3040,not_own_risk,5
        scr3040,placeholder_scale,100
        portfolios,no_systematic_risk,200
        portfolios,doubtful_var,200
        portfolios,sector_without_volatility,300

  - name: what_joint_sectors_would_add
    model: int_risk__notices
    description: Joint sectors would triple t's capital of 10, and double u's.
    given:
      - input: ref('int_risk__measures')
        format: csv
        rows: |
          portfolio,scope,confidence,flags,loss_sd_brl,joint_loss_sd_brl,economic_capital_brl
          t,all,0.99,independent_sectors,1,3,10
          t,all,0.9,independent_sectors,1,3,5
          u,all,0.99,independent_sectors,2,4,10
      - {input: ref('stg_portfolios__loans'), rows: []}
      - {input: ref('int_scr3040__classified'), rows: []}
      - {input: ref('int_risk__latest_months'), rows: []}
      - {input: ref('own_risk_natures'), rows: []}
      - {input: ref('int_risk__scale_notices'), rows: []}
      - {input: ref('int_risk__loss_checks'), rows: []}
    expect:
      format: csv
      rows: |
        code,amount_brl
        independent_sectors,20
        independent_sectors,10

  - name: each_portfolio_is_judged_at_its_own_highest_confidence
    model: int_risk__notices
    description: Both have a placeholder, and only p was computed at 99.9%.
    given:
      - input: ref('int_risk__measures')
        format: csv
        rows: |
          portfolio,scope,confidence,exposure_brl,placeholder_share
          p,all,0.999,100,1
          q,all,0.99,200,1
      - {input: ref('stg_portfolios__loans'), rows: []}
      - {input: ref('int_scr3040__classified'), rows: []}
      - {input: ref('int_risk__latest_months'), rows: []}
      - {input: ref('own_risk_natures'), rows: []}
      - {input: ref('int_risk__scale_notices'), rows: []}
      - {input: ref('int_risk__loss_checks'), rows: []}
    expect:
      format: csv
      rows: |
        code,amount_brl
        placeholder_scale,100
        placeholder_scale,200

  - name: a_var_above_the_exposure
    model: int_risk__notices
    description: Only the highest confidence passes it, and the portfolio is told of once.
    given:
      - input: ref('int_risk__measures')
        format: csv
        rows: |
          portfolio,scope,confidence,exposure_brl,var_brl
          p,all,0.9,10,9
          p,all,0.99,10,11
          p,all,0.999,10,12
      - {input: ref('int_risk__latest_months'), rows: []}
      - {input: ref('int_risk__scale_notices'), rows: []}
      - {input: ref('int_scr3040__classified'), rows: []}
      - {input: ref('own_risk_natures'), rows: []}
      - {input: ref('stg_portfolios__loans'), rows: []}
      - {input: ref('int_risk__loss_checks'), rows: []}
    expect:
      format: csv
      rows: |
        code,wording,subject,amount_brl
        doubtful_var,usual,p,10

  - name: a_low_loss_is_told_for_the_whole_book
    model: int_risk__notices
    description: Its modalities carry the flag, and have no notice of their own.
    given:
      - input: ref('int_risk__loss_checks')
        format: csv
        rows: |
          portfolio,institution,scope,code,wording,loss_brl,against_brl
          p,a,all,loss_under_provisions,usual,60,130
          p,a,all,loss_under_floor,in_default,10,100
          q,b,all,loss_under_floor,usual,10,30
          r,a,m,loss_under_floor,usual,1,3
      - {input: ref('int_risk__latest_months'), rows: []}
      - {input: ref('int_risk__measures'), rows: []}
      - {input: ref('int_risk__scale_notices'), rows: []}
      - {input: ref('int_scr3040__classified'), rows: []}
      - {input: ref('own_risk_natures'), rows: []}
      - {input: ref('stg_portfolios__loans'), rows: []}
    expect:
      format: csv
      rows: |
        subject,code,wording,amount_brl
        p,loss_under_provisions,usual,70
        p,loss_under_floor,in_default,90
        q,loss_under_floor,usual,20

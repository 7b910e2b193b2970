models:
  - name: int_risk__sectors
    description: One row per portfolio and sector.
    config:
      meta: {grain: [portfolio, sector]}
    data_tests: [grain]
    columns:
      - {name: own_variance, description: 'Variance of the loss at fixed default rates, R$ squared.'}

unit_tests:
  - name: volatility_is_summed_like_the_mean
    model: int_risk__sectors
    description: pd_sd of 1% and 1% over pd of 1% and 3% is a half. The user's figure comes first, and the seed's
      last.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,modality_key,size_brl,random_loss_brl,loss_volatility_brl
          p,s,,100,1,1
          p,s,,200,6,2
          p,pf.Car,pf.Car,100,1,1
          p,pf.loan,pf.loan,100,1,0
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          sector,relative_sd
          car,0.7
      - input: ref('sector_volatilities')
        format: csv
        rows: |
          sector,relative_sd
          pf.loan,0.2
      - {input: ref('int_risk__arrears'), rows: []}
      - {input: ref('int_history__sectors'), rows: []}
      - {input: ref('int_risk__tape_loans'), rows: []}
    expect:
      format: csv
      rows: |
        sector,relative_sd,own_variance,volatility_basis
        s,0.5,1300,pd_sd
        pf.Car,0.7,100,user
        pf.loan,0.2,100,seed

  - name: arrears_bring_the_write_off_rules_range
    model: int_risk__sectors
    description: The ends of 0.1 and 0.3 are shares of 0.2.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,modality_key,size_brl,random_loss_brl,loss_volatility_brl
          p,m,m,100,1,0
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - {input: ref('stg_assumptions__rows'), rows: []}
      - {input: ref('sector_volatilities'), rows: []}
      - input: ref('int_risk__arrears')
        format: csv
        rows: |
          sector_a,sector_b,relative_sd,low_relative_sd,high_relative_sd,has_write_off_rule
          m,m,0.2,0.1,0.3,true
      - {input: ref('int_history__sectors'), rows: []}
      - {input: ref('int_risk__tape_loans'), rows: []}
    expect:
      format: csv
      rows: |
        relative_sd,volatility_basis,low_share,high_share,has_write_off_rule
        0.2,arrears,0.5,1.5,true

  - name: a_chosen_history_comes_before_the_scales_deviation
    model: int_risk__sectors
    description: The scale would give 1.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,size_brl,random_loss_brl,loss_volatility_brl
          p,s,100,1,1
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          sector_a
          s
      - {input: ref('sector_volatilities'), rows: []}
      - {input: ref('int_risk__arrears'), rows: []}
      - input: ref('int_history__sectors')
        format: csv
        rows: |
          sector_a,sector_b,relative_sd,is_chosen
          s,s,0.4,true
          s,t,,true
      - {input: ref('int_risk__tape_loans'), rows: []}
    expect:
      format: csv
      rows: |
        relative_sd,volatility_basis
        0.4,history

  - name: each_sector_takes_its_own_history_and_arrears
    model: int_risk__sectors
    description: >
      Sector a has a history and b has none. Modality m has its own arrears, beside its pair with n, and modality o has
      none.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,modality_key,size_brl,random_loss_brl
          p,a,,1,1
          p,b,,1,2
          p,m,m,1,3
          p,o,o,1,4
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('int_history__sectors')
        format: csv
        rows: |
          sector_a,sector_b,relative_sd,is_chosen
          a,a,0.5,true
      - input: ref('int_risk__arrears')
        format: csv
        rows: |
          sector_a,sector_b,relative_sd
          m,m,0.3
          m,n,0.9
      - {input: ref('stg_assumptions__rows'), rows: []}
      - {input: ref('sector_volatilities'), rows: []}
      - {input: ref('int_risk__tape_loans'), rows: []}
    expect:
      format: csv
      rows: |
        sector,random_loss_brl,relative_sd,volatility_basis
        a,1,0.5,history
        b,2,0,none
        m,3,0.3,arrears
        o,4,0,none

  - name: a_volatility_holds_under_either_name_and_the_key_comes_first
    model: int_risk__sectors
    description: The short name serves both cells, unless the key has its own row. That a stress uses the key changes
      nothing.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,modality_key,random_loss_brl
          p,free_pf.car,free_pf.car,1
          p,free_pj.car,free_pj.car,1
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          sector,relative_sd
          car,0.5
          free_pj_car,0.7
          free_pf_car,
      - {input: ref('int_history__sectors'), rows: []}
      - {input: ref('int_risk__arrears'), rows: []}
      - {input: ref('sector_volatilities'), rows: []}
      - {input: ref('int_risk__tape_loans'), rows: []}
    expect:
      format: csv
      rows: |
        sector,relative_sd
        free_pf.car,0.5
        free_pj.car,0.7

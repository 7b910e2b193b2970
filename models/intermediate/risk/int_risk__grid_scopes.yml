models:
  - name: int_risk__grid_scopes
    description: One row per loss grid of a portfolio.
    config:
      meta: {grain: [portfolio, largest_brl]}
    data_tests: [grain]
    columns:
      - {name: largest_brl, description: 'The largest exposure that the grid covers, in reais.'}
      - name: valid_below_brl
        description: The smallest exposure that it leaves out; NULL for the grid of the whole portfolio.
      - {name: width_brl, description: 'About how wide the range of possible losses is, in reais.'}

unit_tests:
  - name: a_giant_exposure_gets_the_small_ones_a_grid
    model: int_risk__grid_scopes
    description: The loans of 100 lose 400 on average, far below the giant. Their width is 16 x 200 + 500.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,size_brl,random_loss_brl
          p,s,100,400
          p,s,1000000,0.96
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,factor,relative_variance
          p,s,s,0
    expect:
      format: csv
      rows: |
        largest_brl,valid_below_brl,variance,width_brl
        100,1000000,40000,3700
        1000000,,1000000,5016000

  - name: the_width_has_a_body_a_largest_loan_and_a_tail
    model: int_risk__grid_scopes
    description: The variance is 4 x 16 + 2.25 x 4^2 = 100, so the width is 16 x 10 + 5 x 16 + 25 x 9.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,size_brl,random_loss_brl
          p,s,16,4
          p,s,900,0
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,factor,relative_variance
          p,s,s,2.25
    expect:
      format: csv
      rows: |
        variance,width_brl
        100,465

  - name: sectors_and_portfolios_keep_their_own_variance
    model: int_risk__grid_scopes
    description: >
      Each of p's sectors has 2 x 4 + 1 x 2^2, and its width is 16 sqrt(24) + 5 x 4 + 25 x 2. Portfolio q is a thousand
      times wider, and takes nothing from p.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,size_brl,random_loss_brl
          p,a,4,2
          p,b,4,2
          q,a,4000,4000
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,factor,relative_variance
          p,a,a,1
          p,b,b,1
          q,a,a,0
    expect:
      format: csv
      rows: |
        portfolio,variance,width_brl
        p,24,148.383672
        q,16000000,84000

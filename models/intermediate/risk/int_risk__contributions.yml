models:
  - name: int_risk__contributions
    description: One row per obligor of a tape, or rating and modality of a 3040.
    config:
      meta: {grain: [portfolio, obligor, rating, modality_key], nullable: [obligor, rating, modality_key]}
    data_tests: [grain]
    columns:
      - {name: random_loss_brl, description: 'Expected loss on the other loans, in reais.'}
      - {name: variance, description: 'Variance of the losses that the grid covers, before banding, in squared reais.'}
      - {name: random_shortfall_brl, description: 'Expected shortfall of the performing loans, R$.'}

unit_tests:
  - name: variance_and_shortfall_are_shared
    model: int_risk__contributions
    description: x has 2 x (25 + 5) of the variance. It lies halfway between bands whose chances are 2% and 4%, in
      a tail of 1%. y is beyond the grid.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,obligor,sector,size_brl,random_loss_brl,is_part
          p,x,s,25,2,false
          p,y,s,95,1,true
      - input: ref('int_risk__quantiles')
        format: csv
        rows: |
          grid_id,confidence,is_shared
          1,0.99,true
      - input: ref('int_risk__grids')
        format: csv
        rows: |
          grid_id,portfolio,largest_brl,loss_unit_brl,is_csfb
          1,p,25,10,false
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,factor,covariance_brl
          p,s,s,5
      - input: ref('int_risk__tail_chances')
        format: csv
        rows: |
          grid_id,sector,band,tail_chance
          1,s,2,0.02
          1,s,3,0.04
    expect:
      format: csv
      rows: |
        obligor,variance,random_shortfall_brl
        x,60,6
        y,100,100

  - name: csfb_rounds_the_size_up
    model: int_risk__contributions
    description: R$25 becomes 30, so the variance is 2 x 30 / 25 x (30 + 5).
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,size_brl,random_loss_brl,is_part
          p,s,25,2,false
      - input: ref('int_risk__quantiles')
        format: csv
        rows: |
          grid_id,confidence,is_shared
          1,0.99,true
      - input: ref('int_risk__grids')
        format: csv
        rows: |
          grid_id,portfolio,largest_brl,loss_unit_brl,is_csfb
          1,p,25,10,true
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,factor,covariance_brl
          p,s,s,5
      - {input: ref('int_risk__tail_chances'), rows: []}
    expect:
      format: csv
      rows: |
        variance
        84

  - name: each_obligor_takes_its_own_factors_tail
    model: int_risk__contributions
    description: >
      Both lie halfway between bands 1 and 2, with a tail of 10%. Obligor a's shortfall is 1 x (0.2 + 0.4) / 2 / 0.1,
      and b's 1 x (0.6 + 0.8) / 2 / 0.1.
    given:
      - input: ref('int_risk__quantiles')
        format: csv
        rows: |
          portfolio,grid_id,confidence,is_shared
          p,1,0.9,true
      - input: ref('int_risk__grids')
        format: csv
        rows: |
          grid_id,portfolio,loss_unit_brl,largest_brl,is_csfb
          1,p,10,100,false
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,obligor,sector,is_part,size_brl,random_loss_brl
          p,a,s,true,15,1
          p,b,t,true,15,1
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,factor,covariance_brl
          p,s,s,0
          p,t,t,0
      - input: ref('int_risk__tail_chances')
        format: csv
        rows: |
          grid_id,sector,band,tail_chance
          1,s,1,0.2
          1,s,2,0.4
          1,t,1,0.6
          1,t,2,0.8
    expect:
      format: csv
      rows: |
        obligor,random_shortfall_brl
        a,3
        b,7

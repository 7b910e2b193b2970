models:
  - name: int_stress__exposures
    description: One row per portfolio, stress and class of exposures.
    config:
      meta: {grain: [portfolio, stress, sector, size_class, lgd_class, pd_class], nullable: [size_class, lgd_class, pd_class]}
    data_tests: [grain]

unit_tests:
  - name: each_stress_by_hand
    model: int_stress__exposures
    description: >
      Sector a has one borrower of 1,000, and b ten of 100 and 200 in default. The user's stress doubles b's pd, adds
      0.1 to every lgd and has three default.
    given:
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind,stress,sector,pd_multiplier,lgd_add,largest_defaults
          stress,s,,,0.1,3
          stress,s,b,2,,
      - input: ref('stresses')
        format: csv
        rows: |
          stress,pd_multiplier,lgd_add,largest_defaults
          s,9,0,0
          x,30,0,0
      - input: ref('int_stress__classes')
        format: csv
        rows: |
          portfolio,sector,exposure_brl,performing_brl,at_risk_brl,certain_loss_brl,random_loss_brl,borrowers,size_brl
          p,a,1000,1000,500,0,10,1,500
          p,b,1200,1000,500,100,10,10,50
    expect:
      format: csv
      rows: |
        stress,sector,certain_loss_brl,new_loss_brl,random_loss_brl,size_brl
        s,a,0,600,0,600
        s,b,120,120,19.2,60
        x,a,0,0,300,500
        x,b,100,0,300,50

  - name: no_more_than_all_is_lost
    model: int_stress__exposures
    description: An lgd of 0.5 plus 0.9 stops at one, for the 200 in default too. The pd stays at 2%.
    given:
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind,stress,lgd_add
          stress,s,0.9
      - {input: ref('stresses'), rows: []}
      - input: ref('int_stress__classes')
        format: csv
        rows: |
          portfolio,sector,exposure_brl,performing_brl,at_risk_brl,certain_loss_brl,random_loss_brl,borrowers,size_brl
          p,b,1200,1000,500,100,10,10,50
    expect:
      format: csv
      rows: |
        certain_loss_brl,random_loss_brl,size_brl
        200,20,100

  - name: a_sectors_largest_are_counted_within_it
    model: int_stress__exposures
    description: Each sector's own row has its largest borrower default, though b's is smaller than a's.
    given:
      - input: ref('int_stress__classes')
        format: csv
        rows: |
          portfolio,sector,exposure_brl,performing_brl,at_risk_brl,certain_loss_brl,random_loss_brl,borrowers,size_brl
          p,a,1000,1000,500,0,10,1,500
          p,b,100,100,50,0,1,1,50
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind,stress,sector,largest_defaults
          stress,s,a,1
          stress,s,b,1
      - {input: ref('stresses'), rows: []}
    expect:
      format: csv
      rows: |
        sector,new_loss_brl
        a,500
        b,50

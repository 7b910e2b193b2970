models:
  - name: int_stress__classes
    description: One row per stressed portfolio, sector and class of size, lgd and pd.
    config:
      meta: {grain: [portfolio, sector, size_class, lgd_class, pd_class], nullable: [size_class, lgd_class, pd_class]}
    data_tests: [grain]

unit_tests:
  - name: alike_exposures_are_summed
    model: int_stress__classes
    description: >
      Sizes of 50 and 50.1 share class 391, 100 times their logarithm, and hold 10 borrowers each. A 3040's modality is
      stressed only if it is priced.
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,sector,exposure_brl,performing_brl,at_risk_brl,certain_loss_brl,random_loss_brl,size_brl
          p,a,1000,1000,500,0,10,500
          p,b,1200,1000,500,100,10,50
          p,b,1002,1002,501,0,10,50.1
          3040:a:m,m,1,1,1,0,0.1,1
          3040:a:n,n,1,1,1,0,0.1,1
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,scope
          p,all
          3040:a:m,m
          3040:a:n,n
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio
          3040:a:n
    expect:
      format: csv
      rows: |
        portfolio,sector,size_class,lgd_class,pd_class,exposure_brl,certain_loss_brl,borrowers,size_brl
        p,a,621,10,-4,1000,0,1,500
        p,b,391,10,-4,2202,100,20,50.05
        3040:a:n,n,0,20,-3,1,0,1,1

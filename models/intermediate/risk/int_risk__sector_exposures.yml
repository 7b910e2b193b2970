models:
  - name: int_risk__sector_exposures
    description: |
      One row per exposure and sector.

      Each exposure's expected loss, spread over sectors by its weights. What no sector takes is specific
      risk, as is a sector of that name. A tape without sector columns, and a 3040 portfolio, are one
      common sector.
    data_tests:
      - unique_key:
          name: int_risk__sector_exposures_key
          arguments:
            columns: [exposure_id, sector]
    columns:
      - name: exposure_id
        description: '{{ doc("exposure_id") }}'
      - name: sector
        description: '{{ doc("sector") }}'
      - name: random_loss_brl
        description: '{{ doc("random_loss_brl") }}'
      - name: loss_volatility_brl
        description: '{{ doc("loss_volatility_brl") }}'
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: size_brl
        description: '{{ doc("size_brl") }}'

unit_tests:
  - name: the_rest_of_the_weight_is_specific
    model: int_risk__sector_exposures
    description: |
      x has 30% in steel and says that 50% is specific; the other 20% is too. y's tape has no sectors.
    given:
      - input: ref('int_risk__tape_loans')
        format: csv
        rows: |
          document_id,line,portfolio,obligor,has_sectors,random_loss_brl,loss_volatility_brl
          a,2,p,x,true,10,5
          b,2,p,y,false,4,2
      - input: ref('raw_portfolios__weights')
        format: csv
        rows: |
          document_id,line,sector,sector_weight
          a,2,steel,0.3
          a,2,specific,0.5
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          exposure_id,portfolio,obligor,origin,random_loss_brl
          1,p,x,tape,10
          2,p,y,tape,4
    expect:
      format: csv
      rows: |
        exposure_id,sector,random_loss_brl,loss_volatility_brl
        1,steel,3,1.5
        1,specific,7,0
        2,common,4,2

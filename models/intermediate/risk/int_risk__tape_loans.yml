models:
  - name: int_risk__tape_loans
    description: One row per row of a tape and sector.
    config:
      meta: {grain: [document_id, sheet, line, sector], nullable: [sheet]}
    data_tests:
      - grain: {config: {enabled: true}}
    columns:
      - {name: exposure_id, description: 'The portfolio and obligor, as a number.'}

unit_tests:
  - name: a_tapes_own_pd_comes_before_its_rating
    model: int_risk__tape_loans
    description: 100 x 0.4 x 2%; then the scale's 1% and half lost; then a certain loss.
    given:
      - input: ref('stg_portfolios__loans')
        format: csv
        rows: |
          line,exposure_brl,sector_weight,pd,rating,lgd
          1,100,1,0.02,B,0.4
          2,100,1,,B,
          3,100,1,1,,
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          rating,modality_key,pd,pd_sd,lgd
          B,any,0.01,0.005,0.5
    expect:
      format: csv
      rows: |
        line,certain_loss_brl,size_brl,random_loss_brl,loss_volatility_brl
        1,0,40,0.8,0
        2,0,50,0.5,0.25
        3,100,0,0,0
  - name: a_defaulted_loans_part_in_a_sector
    model: int_risk__tape_loans
    description: A quarter of 200, of which 40% is lost.
    given:
      - input: ref('stg_portfolios__loans')
        format: csv
        rows: |
          exposure_brl,sector_weight,pd,lgd
          200,0.25,1,0.4
      - {input: ref('int_risk__scale'), rows: []}
    expect:
      format: csv
      rows: |
        exposure_brl,certain_loss_brl
        50,20

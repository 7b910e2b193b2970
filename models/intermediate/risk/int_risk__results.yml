models:
  - name: int_risk__results
    description: One row per portfolio and confidence, past months included.
    config:
      meta: {grain: [portfolio, confidence]}
    data_tests: [grain]

unit_tests:
  - name: a_portfolio_in_doubt
    model: int_risk__results
    description: Portfolio p is sound, q has placeholders and was coarsely banded, and r loses more than it has.
    given:
      - input: ref('int_risk__measures')
        format: csv
        rows: |
          portfolio,confidence,exposure_brl,var_brl,placeholder_share,systematic_share,banding_error,flags
          p,0.99,10,1,0,0.5,0.001,
          q,0.99,10,1,0.2,0.5,-0.02,independent_sectors
          r,0.99,10,11,0,0,0,
      - input: ref('int_risk__flags')
        format: csv
        rows: |
          portfolio,flags
          q,few_defaults
      - {input: ref('result_bounds')}
      - {input: ref('notice_catalogue')}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_risk__standardised')
        format: csv
        rows: |
          portfolio,modality_key,capital_brl
          p,m,0.5
          p,n,0.25
          q,m,1
    expect:
      format: csv
      rows: |
        portfolio,flags,quality,standardised_capital_brl
        p,,good,0.75
        q,"independent_sectors, few_defaults, doubtful_var, placeholder_scale",caution,1
        r,"no_systematic_risk, share_out_of_range",unreliable,

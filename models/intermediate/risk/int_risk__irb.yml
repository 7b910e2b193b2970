models:
  - name: int_risk__irb
    description: One row per portfolio with something at risk.
    config:
      meta: {grain: [portfolio]}
    data_tests: [grain]

unit_tests:
  - name: a_retail_loan_at_two_percent
    model: int_risk__irb
    description: 'The correlation is 9.46%, and the pd in a bad year 12.31%: a tenth of the exposure, to six decimals.'
    given:
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,size_brl,performing_brl,at_risk_brl,random_loss_brl
          p,1,1,1,0.02
      - input: ref('irb_classes')
        format: csv
        rows: |
          precedence,modality_pattern,low_correlation,high_correlation,decay,min_pd
          1,.*,0.03,0.16,35,0.0005
    expect:
      format: csv
      rows: |
        irb_capital_brl
        0.103087

  - name: a_corporate_loan_with_a_longer_maturity
    model: int_risk__irb
    description: >
      At a pd of 1%, CRE31 gives a correlation of 0.192784 and b = 0.137486. Four years scale capital by (1 + 1.5 b) /
      (1 - 1.5 b). The loan of R$0.4 is too large for the first class.
    given:
      - input: ref('irb_classes')
        format: csv
        rows: |
          precedence,modality_pattern,max_exposure_brl,low_correlation,high_correlation,decay,maturity_years,min_pd
          1,.*,0.3,0.03,0.16,35,,0.0005
          2,.*,,0.12,0.24,50,4,0.0005
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,size_brl,performing_brl,at_risk_brl,random_loss_brl
          p,0.2,0.4,0.2,0.002
    expect:
      format: csv
      rows: |
        irb_capital_brl
        0.039593

  - name: every_pool_counts
    model: int_risk__irb
    description: >
      With a correlation of 4%, a pd of 2% needs 0.05142 a real and one of 1% needs 0.03062. Each pool has 0.1 at risk.
      Portfolio p has three of the first, which differ in modality or size, and one of the second. Portfolio q has one
      of the first.
    given:
      - input: ref('irb_classes')
        format: csv
        rows: |
          precedence,modality_pattern,max_exposure_brl,low_correlation,high_correlation,decay,min_pd
          1,none,5,0.04,0.04,1,0
          2,.*,,0.04,0.04,1,0
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,modality_key,size_brl,performing_brl,at_risk_brl,random_loss_brl
          p,m,1,0.1,0.1,0.002
          p,n,1,0.1,0.1,0.002
          p,m,9,0.1,0.1,0.002
          p,m,1,0.1,0.1,0.001
          q,m,1,0.1,0.1,0.002
    expect:
      format: csv
      rows: |
        portfolio,irb_capital_brl
        p,0.018488
        q,0.005142

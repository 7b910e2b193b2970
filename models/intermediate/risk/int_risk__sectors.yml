models:
  - name: int_risk__sectors
    description: |
      One row per portfolio and sector.

      A sector's relative volatility is its weighted pd_sd over its weighted pd. CreditRisk+ (1997),
      appendix A7. Under the csfb convention both are first scaled to keep the expected loss of exposures
      rounded up.
    data_tests:
      - unique_key:
          name: int_risk__sectors_key
          arguments:
            columns: [portfolio, sector]
    columns:
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: sector
        description: '{{ doc("sector") }}'
      - name: random_loss_brl
        description: '{{ doc("random_loss_brl") }}'
      - name: relative_variance
        description: '{{ doc("relative_variance") }}'
      - name: variance
        description: The sector's part of the variance of losses, in squared reais.

unit_tests:
  - name: volatility_is_summed_like_the_mean
    model: int_risk__sectors
    description: |
      pd_sd of 1% and 1% over pd of 1% and 3% is a half. The variance is 1 x 100 + 6 x 200 + 0.25 x 7^2.
    given:
      - input: ref('int_risk__sector_exposures')
        format: csv
        rows: |
          portfolio,size_brl,random_loss_brl,loss_volatility_brl
          p,100,1,1
          p,200,6,2
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
    expect:
      format: csv
      rows: |
        relative_variance,variance
        0.25,1312.25

models:
  - name: loan_prices
    description: One row per priced portfolio and performing obligor of a tape, or rating and modality of a 3040.
    config:
      contract: {enforced: true}
      meta: {grain: [portfolio, obligor, rating, modality_key], nullable: [obligor, rating, modality_key]}
    data_tests: [grain]
    columns:
      - {name: portfolio, data_type: varchar, description: '{{ doc("portfolio") }}'}
      - {name: obligor, data_type: varchar, description: '{{ doc("obligor") }}'}
      - {name: rating, data_type: varchar, description: '{{ doc("rating") }}'}
      - {name: modality_key, data_type: varchar, description: '{{ doc("exposure_modality") }}'}
      - {name: exposure_brl, data_type: double, description: 'The performing exposure, R$.'}
      - name: expected_loss_brl
        data_type: double
        description: >
          A year's expected loss on the performing exposure, R$. Loans already in default are left out, as in
          `loan_pricing`.
      - name: economic_capital_brl
        data_type: double
        description: Its share of the portfolio's capital, R$. That is regulatory capital if `capital_basis` says so.
      - name: required_spread_brl
        data_type: double
        description: The spread that it must earn in a year, R$. These add up to the portfolio's.
      - name: required_spread_pct_aa
        data_type: double
        description: That spread over the exposure less its expected loss, % a year.
      - name: contracted_rate_pct_aa
        data_type: double
        description: The rate of a 3040's performing loans, % a year.
      - name: contracted_spread_pct_aa
        data_type: double
        description: >
          What the compared contracts earn over their funding in a year, in percent of their balance less its expected
          loss. It is NULL for a tape, and when the row is flagged `not_comparable`.
      - name: surplus_pp
        data_type: double
        description: >
          What the compared contracts earn less what they require, on the same base. Below zero, the business does not
          pay for its risk.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - name: earned_brl
        data_type: double
        description: What the compared contracts earn over their funding in a year.
      - name: underpriced_brl
        data_type: double
        description: The balance of the compared contracts that earn less than they require.
      - name: compared_brl
        data_type: double
        description: The balance of the contracts that have a rate and a funding cost.
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: confidence, data_type: double, description: The confidence of the capital in this price.}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - {name: capital_basis, data_type: varchar, description: '{{ doc("capital_basis") }}'}
      - {name: surplus_brl, data_type: double, description: '`surplus_pp` in reais a year.'}

unit_tests:
  - name: earnings_are_compared_in_reais
    model: loan_prices
    description: The spread is (20% x 100 / 0.5 + 10 + 30) / 0.8. Only a tenth of n is compared.
    given:
      - input: ref('int_pricing__contracted')
        format: csv
        rows: |
          portfolio,modality_key,rate_pct_am,earned_brl,surplus_brl,compared_brl,earning_brl
          p,m,1,198,99,1000,990
          p,n,1,1,1,100,99
      - input: ref('int_pricing__rows')
        format: csv
        rows: |
          portfolio,modality_key,performing_brl,random_loss_brl,capital_brl,cost_share,target_raroc_pct,income_tax_rate,pis_cofins_rate
          p,m,1000,10,100,0.03,20,0.5,0.2
          p,n,1000,10,100,0.03,20,0.5,0.2
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        modality_key,required_spread_brl,required_spread_pct_aa,contracted_rate_pct_aa,contracted_spread_pct_aa,surplus_pp,surplus_brl,flags
        m,100,10.10101,12.682503,20,10,99,
        n,100,10.10101,12.682503,,,,not_comparable

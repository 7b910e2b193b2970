models:
  - name: loan_pricing
    description: >
      One row per priced portfolio: every lender's whole 3040, each other portfolio that `pricing/` names and that
      exists, and the paper's two.
    config:
      contract: {enforced: true}
      meta: {grain: [portfolio]}
    data_tests: [grain]
    columns:
      - {name: portfolio, data_type: varchar, description: '{{ doc("portfolio") }}'}
      - {name: confidence, data_type: double, description: '{{ doc("confidence") }}'}
      - {name: exposure_brl, data_type: double, description: 'The performing exposure, R$.'}
      - name: expected_loss_brl
        data_type: double
        description: A year's expected loss on the performing exposure, R$.
      - {name: economic_capital_brl, data_type: double, description: '{{ doc("economic_capital_brl") }}'}
      - {name: target_raroc_pct, data_type: double, description: 'Target RAROC, %.'}
      - name: required_spread_brl
        data_type: double
        description: The spread that earns the target, in reais a year.
      - name: required_spread_pct_aa
        data_type: double
        description: The same, % a year of the balance less its expected loss, as the paper quotes it.
      - name: required_spread_on_balance_pct_aa
        data_type: double
        description: The same, % a year of the whole balance.
      - name: spread_pct_aa
        data_type: double
        description: >
          The spread given in `pricing/`, if any, in percent a year of the balance less its expected loss.
      - name: raroc_pct
        data_type: double
        description: The RAROC of `spread_pct_aa` if one is given, else of the required spread, %. NULL without capital.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: funding_pct_aa, data_type: double, description: 'The funding rate, % a year.'}
      - name: required_rate_pct_aa
        data_type: double
        description: Funding plus the required spread, before any BNDES fee, % a year.
      - {name: pis_cofins_rate, data_type: double, description: 'PIS plus Cofins, as a fraction. Zero from 2027.'}
      - {name: income_tax_rate, data_type: double, description: 'IRPJ plus CSLL, as a fraction of profit.'}
      - name: target_basis
        data_type: varchar
        description: 'Where the target came from: `user`, `selic`, or `paper` when there is neither.'
      - name: funding_basis
        data_type: varchar
        description: "Where funding came from: `user`, the lender's `own`, `selic` or `paper`."
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - name: provision_pct
        data_type: double
        description: The provision that the price carries, in percent of the balance. The default, 0.3, is the paper's.
      - name: lender_kind
        data_type: varchar
        description: The kind of lender whose statutory taxes apply. It is bank when nothing says otherwise.
      - name: admin_cost_brl
        data_type: double
        description: >
          A year's administrative cost, before fees.
      - {name: fees_brl, data_type: double, description: "A year's fees, which lower the spread required."}
      - name: admin_basis
        data_type: varchar
        description: user, own_accounts for the lender's public ones, national or paper.
      - {name: source, data_type: varchar, description: '{{ doc("portfolio_source") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("portfolio_institution") }}'}
      - {name: scope, data_type: varchar, description: '{{ doc("portfolio_scope") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - name: achieved_spread_brl
        data_type: double
        description: >
          The spread that the book earns in a year, R$: that of a 3040's contracts, or else `spread_pct_aa`. NULL if
          there is neither, as when too many contracts lack a funding cost.
      - name: achieved_raroc_pct
        data_type: double
        description: >
          The return on `capital_brl` that `achieved_spread_brl` gives, by equation 5, %.
      - name: cbs_ibs_rate
        data_type: double
        description: '{{ doc("cbs_ibs_rate") }}'
      - name: capital_basis
        data_type: varchar
        description: '{{ doc("capital_basis") }}'
      - name: capital_brl
        data_type: double
        description: >
          The capital that the price and the returns are on, R$.
      - name: irb_capital_brl
        data_type: double
        description: >
          Capital by Basel's IRB formula at 99.9%, R$.
      - name: standardised_capital_brl
        data_type: double
        description: '{{ doc("standardised_capital_brl") }}'
      - name: provision_floor_pct
        data_type: double
        description: >
          The stock of provisions whose carry the price pays, in percent of the balance, if `pricing/` gives one.

unit_tests:
  - name: the_spread_is_grossed_up_for_taxes
    model: loan_pricing
    description: |
      10% of 100 is 20 before a tax of half; with 20 + 5 + 3 of costs it is 48, and 60 before PIS and
      Cofins. A spread of 10% of 980 earns (78.4 - 28) / 2.
    given:
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,exposure_brl,earning_brl,expected_loss_brl,capital_brl,admin_cost_brl,provision_cost_brl,pis_cofins_rate,income_tax_rate,target_raroc_pct,spread_pct_aa
          target,1000,980,20,100,5,3,0.2,0.5,10,
          given,1000,980,20,100,5,3,0.2,0.5,10,10
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('int_pricing__earnings'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,required_spread_brl,required_spread_pct_aa,required_spread_on_balance_pct_aa,raroc_pct
        target,60,6.122449,6,10
        given,60,6.122449,6,25.2

  - name: a_book_achieves_what_its_contracts_earn
    model: loan_pricing
    description: >
      Under CBS and IBS of 25%, the spread is the loss of 20 plus 1.25 x (20 + 5 + 3). Book a earns 40, which leaves
      (0.8 x 40 + 0.2 x 20 - 28) / 2. What b earns is unknown.
    given:
      - input: ref('int_pricing__portfolios')
        format: csv
        rows: |
          portfolio,exposure_brl,earning_brl,expected_loss_brl,deductible_brl,capital_brl,admin_cost_brl,provision_cost_brl,pis_cofins_rate,cbs_ibs_rate,income_tax_rate,target_raroc_pct
          a,1000,980,20,20,100,5,3,0,0.25,0.5,10
          b,1000,980,20,20,100,5,3,0,0.25,0.5,10
      - input: ref('int_pricing__earnings')
        format: csv
        rows: |
          portfolio,contracted_brl
          a,40
          b,
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,required_spread_brl,raroc_pct,achieved_raroc_pct
        a,55,10,4
        b,55,10,

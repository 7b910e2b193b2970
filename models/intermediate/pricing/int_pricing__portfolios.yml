models:
  - name: int_pricing__portfolios
    description: One row per priced portfolio.
    config:
      meta: {grain: [portfolio]}
    data_tests: [grain]
    columns:
      - {name: capital_brl, description: 'Economic capital, or zero if that is negative, in reais.'}
      - name: earning_brl
        description: The balance less its expected loss, on which the paper quotes spreads, in reais.

unit_tests:
  - name: a_provision_costs_its_interest_too
    model: int_pricing__portfolios
    description: 0.3% of 1,000, and 10% on that.
    given:
      - input: ref('paper_portfolios')
        format: csv
        rows: |
          exposure_brl,expected_loss_brl,economic_capital_brl,provision_pct,opportunity_pct_aa,pis_pct,cofins_pct
          1000,20,-1,0.3,10,0.6,3
      - {input: ref('int_pricing__assumptions'), rows: []}
      - {input: ref('int_risk__portfolios'), rows: []}
      - {input: ref('int_risk__results'), rows: []}
      - {input: ref('int_pricing__costs'), rows: []}
      - {input: ref('int_risk__standardised'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        provision_cost_brl,pis_cofins_rate,earning_brl,capital_brl
        3.3,0.036,980,0

  - name: a_users_portfolio_at_its_confidence
    model: int_pricing__portfolios
    description: Capital is that of 95%.
    given:
      - {input: ref('paper_portfolios'), rows: []}
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,confidence,irpj_pct,csll_pct
          p,0.95,25,20
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,performing_brl,random_loss_brl
          p,100,2
      - input: ref('int_risk__results')
        format: csv
        rows: |
          portfolio,confidence,economic_capital_brl
          p,0.95,8
          p,0.99,12
      - {input: ref('int_pricing__costs'), rows: []}
      - {input: ref('int_risk__standardised'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        exposure_brl,capital_brl,income_tax_rate,earning_brl
        100,8,0.45,98

  - name: fees_lower_the_cost
    model: int_pricing__portfolios
    description: Fees of 10 pay 5% of turnover taxes.
    given:
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,confidence,pis_pct,cofins_pct
          p,0.9,1,4
      - input: ref('int_pricing__costs')
        format: csv
        rows: |
          portfolio,admin_cost_brl,fees_brl
          p,10,10
          p,20,0
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('int_risk__results')
        format: csv
        rows: |
          portfolio,confidence
          p,0.9
      - {input: ref('paper_portfolios'), rows: []}
      - {input: ref('int_risk__standardised'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        admin_cost_brl,gross_admin_brl,fees_brl
        20.5,30,10

  - name: a_price_has_the_doubts_of_its_capital_and_its_fallbacks
    model: int_pricing__portfolios
    description: A tape needs no kind of lender.
    given:
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,confidence,institution,is_kind_known,admin_basis,target_basis
          p,0.99,,false,user,user
          a,0.99,a,false,national,paper
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
          a
      - input: ref('int_risk__results')
        format: csv
        rows: |
          portfolio,confidence,flags
          p,0.99,placeholder_scale
          p,0.999,doubtful_var
          a,0.99,
      - {input: ref('int_pricing__costs'), rows: []}
      - {input: ref('paper_portfolios'), rows: []}
      - {input: ref('int_risk__standardised'), rows: []}
      - {input: ref('int_series__law_checks'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,flags
        p,placeholder_scale
        a,"unknown_lender_kind, national_admin_cost, no_target"

  - name: the_basis_the_floor_and_the_new_taxes
    model: int_pricing__portfolios
    description: >
      Book a is bound by 10% of 750 weighted, and b by its own weight of 20% only if that is the greatest. A floor of 2%
      on 1,000 costs 10% of it. Fees of 10 leave 8 after CBS and IBS of 25%. Book b keeps PIS and Cofins, past the last
      check of the law.
    given:
      - input: ref('int_pricing__assumptions')
        format: csv
        rows: |
          portfolio,confidence,book_month,capital_basis,risk_weight_pct,capital_ratio_pct,provision_pct,provision_floor_pct,opportunity_pct_aa,pis_pct,cofins_pct,cbs_ibs_pct,keeps_pis_cofins
          a,0.95,2027-01-01,standardised,,10,0,2,10,0,0,25,false
          b,0.95,2028-01-01,greatest,20,10,0,,10,0,10,0,true
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,performing_brl,random_loss_brl
          a,1000,20
          b,1000,20
      - input: ref('int_risk__results')
        format: csv
        rows: |
          portfolio,confidence,economic_capital_brl,irb_capital_brl
          a,0.95,90,40
          b,0.95,30,40
      - input: ref('int_pricing__costs')
        format: csv
        rows: |
          portfolio,admin_cost_brl,fees_brl
          a,30,10
          b,30,10
      - input: ref('int_risk__standardised')
        format: csv
        rows: |
          portfolio,weighted_brl
          a,700
          a,50
          b,750
      - input: ref('int_series__law_checks')
        format: csv
        rows: |
          stale_from
          2027-09-01
      - {input: ref('paper_portfolios'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio,binding_basis,capital_brl,standardised_capital_brl,provision_cost_brl,admin_cost_brl,deductible_brl,cbs_ibs_rate,flags
        a,standardised,75,75,2,22,20,0.25,
        b,irb,40,20,0,21,20,0,"typed_pis_cofins, stale_law"

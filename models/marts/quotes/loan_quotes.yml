models:
  - name: loan_quotes
    description: One row per quote of quotes/.
    config:
      contract: {enforced: true}
      meta: {grain: [quote]}
    data_tests: [grain]
    columns:
      - {name: quote, data_type: varchar, description: The quote's name.}
      - {name: amount_brl, data_type: double, description: 'The amount lent, before IOF and the fee.'}
      - {name: term_months, data_type: integer, description: 'The term, grace included.'}
      - {name: grace_months, data_type: integer, description: Months in which nothing is paid.}
      - {name: amortisation, data_type: varchar, description: 'price, sac or bullet.'}
      - {name: borrower, data_type: varchar, description: "pf or pj, which sets IOF and Basel's class."}
      - name: portfolio
        data_type: varchar
        description: The portfolio whose capital, costs and provision it shares.
      - {name: pd, data_type: double, description: The yearly probability of default.}
      - {name: lgd, data_type: double, description: The share lost on default.}
      - name: rate_pct_am
        data_type: double
        description: >
          The rate that earns the target, in percent a month. The five parts add up to it. For a floating loan it is the
          spread over the index.
      - {name: rate_pct_aa, data_type: double, description: 'The same, compounded to a year.'}
      - {name: first_instalment_brl, data_type: double, description: 'The first payment after grace, at the offer if any.'}
      - {name: iof_brl, data_type: double, description: 'IOF, financed or taken from the amount.'}
      - {name: cet_pct_aa, data_type: double, description: "The borrower's total effective cost, in percent a year."}
      - {name: funding_pct_am, data_type: double, description: "The part that is funding, less any index."}
      - {name: loss_pct_am, data_type: double, description: The part that is expected loss.}
      - {name: cost_pct_am, data_type: double, description: 'The part that is running and upfront cost, less the fee.'}
      - {name: capital_pct_am, data_type: double, description: 'The part that is the return on capital, after tax.'}
      - {name: taxes_pct_am, data_type: double, description: 'The part that is indirect taxes and income tax.'}
      - {name: funding_pct_aa, data_type: double, description: 'Funding, in percent a year.'}
      - {name: funding_basis, data_type: varchar, description: 'curve, user or selic.'}
      - {name: duration_months, data_type: double, description: The duration at which the curve is read.}
      - {name: capital_brl, data_type: double, description: The capital that the loan needs when it is made.}
      - {name: target_raroc_pct, data_type: double, description: The yearly return asked of that capital.}
      - name: market_rate_pct_aa
        data_type: double
        description: BCB's mean rate on new loans of the modality, IOF and fees included, so compare it with the CET.
      - {name: market_month, data_type: date, description: That rate's month.}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - name: law_date
        data_type: date
        description: >
          The day whose law and rates apply, which is the quote's own date or else `as_of`.
      - name: lender_kind
        data_type: varchar
        description: >
          The kind of lender whose statutory taxes apply. It is bank when nothing says otherwise.
      - name: pis_cofins_rate
        data_type: double
        description: >
          PIS plus Cofins, as a fraction of the spread. Zero from 2027.
      - name: cbs_ibs_rate
        data_type: double
        description: '{{ doc("cbs_ibs_rate") }}'
      - name: income_tax_rate
        data_type: double
        description: >
          IRPJ plus CSLL, as a fraction of profit.
      - name: later_law_date
        data_type: date
        description: >
          The first change of the lender's taxes within the loan's term, if the law has one.
      - name: later_rate_pct_am
        data_type: double
        description: >
          The rate that the same loan would need wholly under that later law, in percent a month.
      - name: later_rate_pct_aa
        data_type: double
        description: >
          The same, compounded to a year.
      - name: iof_regime
        data_type: varchar
        description: >
          The regime that applies: standard, simples, rural, zero or exempt.
      - name: ceiling_pct_am
        data_type: double
        description: >
          The most that the law lets the modality charge on that day, in percent a month. A card's ceiling is no rate,
          and shows only as a flag.
      - name: capital_basis
        data_type: varchar
        description: '{{ doc("capital_basis") }}'
      - name: irb_capital_brl
        data_type: double
        description: >
          The loan's capital by Basel's IRB formula, R$.
      - name: standardised_capital_brl
        data_type: double
        description: '{{ doc("standardised_capital_brl") }}'
      - name: risk_weight_pct
        data_type: double
        description: >
          The standardised risk weight, in percent.
      - {name: modality_key, data_type: varchar, description: "The modality, if the quote names one."}
      - {name: rating, data_type: varchar, description: "The rating, if the quote gives one."}
      - name: day_count
        data_type: varchar
        description: >
          `months`, which are equal, or `calendar`, which counts days and rounds to the centavo.
      - {name: first_due_date, data_type: date, description: The day of the first instalment.}
      - name: finance_iof
        data_type: boolean
        description: >
          Whether IOF and insurance join the principal, or else are taken from the amount.
      - {name: insurance_brl, data_type: double, description: "The insurance premium, which the lender passes on."}
      - name: fee_brl
        data_type: double
        description: >
          The fee, which is taken from the amount and is the lender's income.
      - {name: financed_brl, data_type: double, description: The principal on which interest runs.}
      - name: received_brl
        data_type: double
        description: >
          What the borrower receives, on which the CET is measured.
      - name: prepayment_pct_aa
        data_type: double
        description: >
          The share of loans that are repaid early in a year, in percent.
      - name: offered_rate_pct_am
        data_type: double
        description: >
          The offer, in percent a month. For a floating loan it is the spread over the index.
      - name: achieved_raroc_pct
        data_type: double
        description: >
          The yearly return on capital at the offered rate, or else at the required one. It is never under -100, and is
          null without capital.
      - name: surplus_brl
        data_type: double
        description: >
          What the offer earns beyond the target over the loan's expected life, after taxes and discounted at funding.
      - {name: index, data_type: varchar, description: "`cdi` for a floating loan, and null for a fixed one."}
      - name: index_pct
        data_type: double
        description: >
          The percentage of the index that a floating loan pays under its spread.
      - name: cdi_pct_aa
        data_type: double
        description: >
          The CDI that is assumed for a floating loan's life, in percent a year.
      - name: all_in_pct_am
        data_type: double
        description: >
          The required rate with a floating loan's index, in percent a month.
      - name: required_index_pct
        data_type: double
        description: >
          The percentage of CDI that a floating loan would require with no spread.

unit_tests:
  - name: the_five_parts_of_the_rate
    model: loan_quotes
    description: >
      The rate is 9 points over funding. Loss is 2 x 0.5, and cost 1.2 / 12 + 9.6% / 2 months. Capital is 0.5 x 1.3, and
      taxes are 9 x 0.2 + 0.65. Quote b's borrower receives nothing.
    given:
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,amount,rate,funding,funding_basis,hazard_pct_am,lgd,running_cost_pct_aa,upfront_cost_brl,fee_brl,worth,pis_cofins_rate,income_tax_rate,capital_share,target_pct_am,principal,spread,index_rate
          a,1000,0.1,0.01,user,2,0.5,1.2,100,4,2,0.2,0.5,0.5,1.3,1000,0.09,0
          b,10,0.1,0.01,selic,2,0.5,1.2,0.96,0,2,0.2,0.5,0.5,1.3,10,0.09,0
      - input: ref('int_quotes__cet')
        format: csv
        rows: |
          quote,cet_pct_aa
          a,262
          b,
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_quotes__flags')
        format: csv
        rows: |
          quote,own_flags,portfolio_flags
          b,nothing_received,placeholder_scale
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('int_quotes__ceilings'), rows: []}
    expect:
      format: csv
      rows: |
        quote,rate_pct_aa,cet_pct_aa,funding_pct_am,loss_pct_am,cost_pct_am,capital_pct_am,taxes_pct_am,capital_brl,flags
        a,213.842838,262,1,1,4.9,0.65,2.45,500,
        b,213.842838,,1,1,4.9,0.65,2.45,5,"nothing_received, placeholder_scale"

  - name: cbs_and_ibs_are_on_the_margin_and_the_fee_less_the_loss
    model: loan_quotes
    description: At 25%, they take a fifth of 9 points of margin and 1 of fee, less 1 of loss. Income tax adds 0.65.
    given:
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,amount,rate,funding,hazard_pct_am,lgd,fee_brl,upfront_cost_brl,admin_cost_pct_aa,worth,pis_cofins_rate,cbs_ibs_rate,income_tax_rate,capital_share,target_pct_am,later_rate,irb_share,standardised_share,principal,spread,index_rate
          a,1000,0.1,0.01,2,0.5,20,0,0,2,0,0.25,0.5,0.5,1.3,0.01,0.02,0.07875,1000,0.09,0
      - input: ref('int_quotes__cet')
        format: csv
        rows: |
          quote
          a
      - input: ref('int_quotes__ceilings')
        format: csv
        rows: |
          quote,ceiling_pct_am
          a,8
          b,4
      - {input: ref('int_quotes__flags'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        quote,taxes_pct_am,later_rate_pct_aa,irb_capital_brl,standardised_capital_brl,ceiling_pct_am
        a,2.45,12.682503,20,78.75,8

  - name: an_offer_on_a_floating_loan
    model: loan_quotes
    description: >
      Quote a needs 3.02% in all, which is 2% on top of an index of 1%, and earns 1% a month on its capital. Its capital
      is on the principal, with the financed IOF. Quote b needs just its index, and its offer loses more than its
      capital. The rate card's loan is left out.
    given:
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,is_card,amount,law_date,grace_months,rate,index,index_rate,cdi_pct_aa,index_pct,offered_rate_pct_am,achieved_pct_am,capital_share
          a,,1000,2025-01-31,0,0.0302,cdi,0.01,12.68250301,,2.5,1,0.1
          b,,1000,2025-01-31,1,0.01,cdi,0.01,12.68250301,100,,-150,0.1
          c,true,1000,2025-01-31,0,0.01,,0,,,,1,0.1
      - input: ref('int_quotes__cet')
        format: csv
        rows: |
          quote,financed_brl
          a,1030
          b,1000
          c,1000
      - {input: ref('int_quotes__flags'), rows: []}
      - {input: ref('int_quotes__ceilings'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        quote,rate_pct_am,all_in_pct_am,index_pct,offered_rate_pct_am,achieved_raroc_pct,capital_brl,first_due_date,required_index_pct
        a,2,3.02,100,2.5,12.682503,103,2025-02-28,299.155801
        b,0,1,100,0,-100,100,2025-03-31,100

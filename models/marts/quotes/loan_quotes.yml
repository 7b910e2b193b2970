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
        description: The portfolio whose capital it shares. Without one, capital is Basel's.
      - {name: pd, data_type: double, description: The yearly probability of default.}
      - {name: lgd, data_type: double, description: The share lost on default.}
      - name: rate_pct_am
        data_type: double
        description: The rate that earns the target, in percent a month. The five parts add up to it.
      - {name: rate_pct_aa, data_type: double, description: 'The same, compounded to a year.'}
      - {name: first_instalment_brl, data_type: double, description: The first payment after grace.}
      - {name: iof_brl, data_type: double, description: 'IOF, taken from the amount.'}
      - {name: cet_pct_aa, data_type: double, description: "The borrower's total effective cost, in percent a year."}
      - {name: funding_pct_am, data_type: double, description: The rate's part that is funding.}
      - {name: loss_pct_am, data_type: double, description: The part that is expected loss.}
      - {name: cost_pct_am, data_type: double, description: 'The part that is running and upfront cost, less the fee.'}
      - {name: capital_pct_am, data_type: double, description: 'The part that is the return on capital, after tax.'}
      - {name: taxes_pct_am, data_type: double, description: 'The part that is PIS, Cofins and income tax.'}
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

unit_tests:
  - name: the_five_parts_of_the_rate
    model: loan_quotes
    description: >
      The rate is 9 points over funding. Loss is 2 x 0.5, and cost 1.2 / 12 + (9 - 3) x 0.8. Capital is 0.5 x 1.3, and
      taxes are 9 x 0.2 + 0.65. Quote b's borrower receives nothing.
    given:
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,amount,rate,funding,funding_basis,hazard_pct_am,lgd,running_cost_pct_aa,margin_pct_am,pis_cofins_rate,income_tax_rate,capital_share,target_pct_am,flags
          a,1000,0.1,0.01,user,2,0.5,1.2,3,0.2,0.5,0.5,1.3,[]
          b,10,0.1,0.01,selic,2,0.5,1.2,3,0.2,0.5,0.5,1.3,[]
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
    expect:
      format: csv
      rows: |
        quote,rate_pct_aa,cet_pct_aa,funding_pct_am,loss_pct_am,cost_pct_am,capital_pct_am,taxes_pct_am,capital_brl,flags
        a,213.842838,262,1,1,4.9,0.65,2.45,500,
        b,213.842838,,1,1,4.9,0.65,2.45,5,"nothing_received, placeholder_scale"

groups:
  - name: sources
    description: Files as rows, raw and staged.
    owner: {name: custo-credito}
  - name: accounts
    description: Lenders' accounts from balancetes and IF.data.
    owner: {name: custo-credito}
  - name: audit
    description: What was read, what is missing and what is doubtful.
    owner: {name: custo-credito}
  - name: banks
    description: Banks compared from public files.
    owner: {name: custo-credito}
  - name: behaviour
    description: How a lender's loans fall late, default, cure and prepay from one 3040 to the next.
    owner: {name: custo-credito}
  - name: book
    description: A lender's risk and return month by month, and why they changed.
    owner: {name: custo-credito}
  - name: costs
    description: The cost function and the bank spread.
    owner: {name: custo-credito}
  - name: curves
    description: The calendar and B3's curves.
    owner: {name: custo-credito}
  - name: decomposition
    description: What the ICC pays for.
    owner: {name: custo-credito}
  - name: dimensions
    description: Names for BI tools.
    owner: {name: custo-credito}
  - name: history
    description: Rating scales and correlations from a lender's past defaults, and their backtest.
    owner: {name: custo-credito}
  - name: icc
    description: The ICC and its spread.
    owner: {name: custo-credito}
  - name: lenders
    description: Lenders' kinds and tax rates.
    owner: {name: custo-credito}
  - name: pricing
    description: The spread that a portfolio and each of its loans must earn.
    owner: {name: custo-credito}
  - name: projection
    description: The ICC under Selic scenarios.
    owner: {name: custo-credito}
  - name: quotes
    description: A new loan's rate, instalments, IOF and CET.
    owner: {name: custo-credito}
  - name: risk
    description: A portfolio's exposures, and its losses and capital by CreditRisk+.
    owner: {name: custo-credito}
  - name: scr
    description: The 3040 and the 3050, summed and classified.
    owner: {name: custo-credito}
  - name: series
    description: SGS series, indices and statutory rates.
    owner: {name: custo-credito}
  - name: stress
    description: A portfolio's losses, capital and price under stresses.
    owner: {name: custo-credito}
  - name: tpb
    description: The prime rate.
    owner: {name: custo-credito}

# The models in which one value of a key rightly changes the rows of another, each with its reason. See twins.py.
lender:
  int_audit__histories: Every row takes the coverage of `public`, which has no lenders.
  bank_benchmark: A bank's late share is set against all banks'.
  bank_credit_cost: Its fences are those of the year's banks.
  bank_icc: It gives the figure of all banks beside each one's, and counts the cheaper ones.
  bank_rates: The market's rate is the lenders' mean.
  int_accounts__reconciliation: IF.data is not used in a month in which most lenders disagree.
  int_book__months: It joins by the book's name, which already tells the lender.
  int_costs__estimation_sample: A year with few banks stands apart.
  int_decomposition__booked: Exchange variation is flagged for all when most loans are at banks that show it.
  int_decomposition__lender_years: Card fees are capped at all issuers' ratio.
  int_risk__scale: A row that is not observed serves every lender.
  int_spread__accounts: The ratio of demand to time deposits is pooled.
  int_spread__proxy_rates: Rates are shifted so that the banks' mean is BCB's.
  int_spread__sample: Its fences are those of the year's banks.
  int_tpb__fenced: Its fences are those of all lenders' loans.
  result_warnings: A bound's row without a lender stands for all of them.
time:
  icc_projection: One survey's age chooses the headline of every month.
  int_audit__notices: Only the latest revision of each figure is told.
  int_series__deflators: Prices are those of the latest month.
  dim_month: It fills the months between the first and the last.
  int_behaviour__defaults: What is known of a default holds until its next event.
  int_book__months: It joins by the book's name, which already tells the month.
  int_book__variances: It finds a month's sectors by the book's name.
  int_risk__arrears: A December's figures hold until the next.
  int_scr3040__months: It marks a lender's latest filing.
  vintage_defaults: A loan is followed through all later filings.
  int_icc__funding_notices: A notice counts a lender's safras.
  int_curves__calendar: It marks the latest calendar.
  int_decomposition__system_costs: A year without a measured ratio interpolates between others.
  int_icc__notices: A notice counts the months that have the fault.
  int_icc__public_safras: It fills a series' gaps.
  int_projection__focus: The scenario takes the latest survey.
  int_projection__origins: The scenarios start from the latest month.
  int_series__indices: A series' last month is left out if it is still running.
  int_tpb__notices: An unknown lender is told of once, for all its months.
carried_forward:  # an earlier time changes a later one, and never the reverse
  int_accounts__semesters: Only a lender's first semester can be short at its start.
  int_behaviour__counts: Each month counts all that came before it.
  int_behaviour__events: A loan keeps the key that it was first seen with.
  int_risk__observed_scale: Each month uses all the cohorts that had ended by then.
  int_risk__ratings: A rating holds from its month on.
  int_risk__scale: A row that is not observed serves every month.
  int_banks__notices: The change of basis is told once, at its first month.
  int_decomposition__booked: A swing is measured from the bank's median year.
  int_decomposition__what_if_costs: A what-if may take another year's default.
  int_decomposition__what_if_taxes: A what-if may take another year's law.
  int_history__ratings: Each year's scale is that of the years before it.
  int_icc__contract_rates: A loan is priced in its month of concession.
  int_icc__official_balances: Months long before the lender's first 3040 are left out.
  int_icc__official_notices: A missing week is a gap since the day before.
  int_icc__public_weights: Earlier safras remain in the balance.
  int_projection__pass_through: Each estimate uses all the months up to it.
  int_projection__ranges: The range is that of earlier errors.
  int_projection__regression: Each estimate uses all the months up to it.
  int_projection__revisions: Each edition uses all the revisions up to it.
  int_projection__seasons: The season is that of earlier errors.
  int_projection__selic: Changes are from earlier months.
  int_projection__steps: The user's path holds from any origin.
  int_tpb__lenders: A lender without a row for the year takes its nearest one.
portfolio:
  int_pricing__rates: The paper's portfolios give the target of last resort.
  largest_borrowers: A lender has one whole book, which is found by the lender.
  portfolio_bridge: A lender has one whole book, which is found by the lender.
scenario:
  int_projection__modality_rates: Past safras are the same in every scenario.
  int_projection__ranges: Every scenario takes the backtest's errors.
  int_projection__seasons: Every scenario takes the backtest's season.
method:
  icc_comparison: It sets each method beside BCB's and `official`.
  int_audit__histories: Every method that rests on `public` takes its coverage.
segment:
  int_decomposition__income_tax: Every segment shares the total's tax.
  int_decomposition__costs: The whole book's base says whether any CBS and IBS are due.
  int_decomposition__late_interest: A segment sums its modalities, of whatever cell.
  int_decomposition__what_if_changes: The whole book's result and base say which taxes are due.
  int_decomposition__what_ifs: A row holds for the segments inside its own.
  int_decomposition__shares: They are shares of the total.
component:
  bank_credit_cost: One component beyond its peers flags them all.
index_name:
  int_icc__line_funding: Savings and foreign rates fund lines of other indices.
modality_key:
  int_pricing__rows: A portfolio's capital is shared among its rows.
  risk_contributions: A portfolio's capital is shared among its rows.
  int_behaviour__counts: The modality `all` sums the others.
  int_behaviour__estimates: A modality with few defaults takes the pooled figure.
  int_behaviour__moves: A loan is followed by its key, though its modality may change.
  int_book__borrowers: A borrower is ranked by all its loans.
  int_book__changes: A loan is followed by its key, though its modality may change.
  vintage_defaults: A loan keeps the modality that it was first seen with.
  int_banks__product_parts: A group's balance is shared among its modalities.
  int_decomposition__modality_months: A group's arrears are shared among its modalities.
  int_icc__modality_changes: The mix is the modalities' shares.
  int_icc__public_series: Outros takes what the other modalities leave of a cell.
  int_pricing__costs: A portfolio's cost is shared among its modalities.
  stg_scr3050__lines: The modality comes from a seed, and is not in the filing.
sector:
  int_history__sectors: It pairs the sectors.
  int_risk__sectors: A modality takes the row of the name after its dot.
  int_risk__bands: Correlated sectors share a factor.
  int_risk__covariances: A sector's covariance sums over the others.
  int_stress__exposures: The largest borrowers are those of all sectors.
  stg_portfolios__loans: Specific risk is what the sectors leave.
rating:
  int_pricing__rows: A portfolio's capital is shared among its rows.
  risk_contributions: A portfolio's capital is shared among its rows.
  int_risk__scale: A row for a stage or a carteira serves every rating.
  int_quotes__card_loans: Every rating of a product takes the product's mean loan.
  int_history__scales: A rating with few defaults borrows from the others.
  int_risk__cohorts: A borrower has its worst rating.
  int_risk__product_cohorts: A borrower has its worst rating.
product:
  int_costs__prices: A bank's cost is shared among its products.
  int_decomposition__product_components: A cell's taxes are shared among its products.
  int_decomposition__product_costs: A cell's costs are shared among its products.
ifdata_group:
  int_banks__other_loans: A farm lender's loans to people take the rate of its other groups.

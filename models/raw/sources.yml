sources:
  - name: inputs
    description: The folders of the input folder, in any case, each as a list of files. A missing folder is an empty list.
    config:
      meta:
        external_location: "glob(custo_inputs() || '/{pattern}')"
    tables:
      - name: synthetic_marker
        description: SYNTHETIC.txt, which marks a folder as the generated sample.
        config: {meta: {pattern: "SYNTHETIC.tx[t]"}}
      - name: everything
        description: Every file, to find those outside the folders below.
        config: {meta: {pattern: "**"}}
      - name: scr3040
        description: Lenders' monthly loan-level filings to BCB's credit register. Confidential.
        config: {meta: {pattern: "[sS][cC][rR]3040/**"}}
      - name: scr3050
        description: Lenders' weekly filings of rates, concessions and balances. Confidential.
        config: {meta: {pattern: "[sS][cC][rR]3050/**"}}
      - name: cosif
        description: Balancetes, BCB's public ones or a lender's own.
        config: {meta: {pattern: "[cC][oO][sS][iI][fF]/**"}}
      - name: ifdata
        description: Exports of BCB's IF.data, for institutions and conglomerates.
        config: {meta: {pattern: "[iI][fF][dD][aA][tT][aA]/**"}}
      - name: portfolios
        description: The user's loan tapes.
        config: {meta: {pattern: "[pP][oO][rR][tT][fF][oO][lL][iI][oO][sS]/**"}}
      - name: pricing
        description: The user's pricing assumptions.
        config: {meta: {pattern: "[pP][rR][iI][cC][iI][nN][gG]/**"}}
      - name: assumptions
        description: The user's rating scales, sector volatilities, correlations and Selic paths.
        config: {meta: {pattern: "[aA][sS][sS][uU][mM][pP][tT][iI][oO][nN][sS]/**"}}
      - name: rates
        description: BCB's new-loan rates by lender.
        config: {meta: {pattern: "[rR][aA][tT][eE][sS]/**"}}
      - name: b3
        description: B3's reference rates.
        config: {meta: {pattern: "[bB]3/**"}}
      - name: institutions
        description: The user's tables of lenders.
        config: {meta: {pattern: "[iI][nN][sS][tT][iI][tT][uU][tT][iI][oO][nN][sS]/**"}}
      - name: sgs
        description: BCB's public time series.
        config: {meta: {pattern: "[sS][gG][sS]/**"}}
      - name: focus
        description: The Focus survey's expectations for Selic.
        config: {meta: {pattern: "[fF][oO][cC][uU][sS]/**"}}
      - name: ratings
        description: A lender's own ratings, pds and lgds for the loans of its 3040.
        config: {meta: {pattern: "[rR][aA][tT][iI][nN][gG][sS]/**"}}
      - name: histories
        description: A lender's past defaults and recoveries.
        config: {meta: {pattern: "[hH][iI][sS][tT][oO][rR][iI][eE][sS]/**"}}
      - name: quotes
        description: New loans to be priced.
        config: {meta: {pattern: "[qQ][uU][oO][tT][eE][sS]/**"}}

  - name: landed
    description: >
      Each reader's rows, as views on the Parquet files that the folder's raw model lands under CUSTO_OUT. Rows carry
      their document and line. A 3040's and a tape's rows may hold borrowers' identifiers.
    schema: raw
    tables:
      - name: assumptions__rows
        identifier: raw_assumptions__rows
        description: One row per row of the user's assumptions.
      - name: b3__vertices
        identifier: raw_b3__vertices
        description: One row per vertex in a B3 file.
      - name: cosif__balances
        identifier: raw_cosif__balances
        description: One row per account of a balancete.
      - name: ifdata__items
        identifier: raw_ifdata__items
        description: One row per informed value of an IF.data report, among the items that we use.
      - name: ifdata__lenders
        identifier: raw_ifdata__lenders
        description: One row per lender or conglomerate in an IF.data export or in Olinda's register.
      - name: institutions__rows
        identifier: raw_institutions__rows
        description: One row per row of the user's tables of lenders.
      - name: portfolios__loans
        identifier: raw_portfolios__loans
        description: One row per row of a loan tape.
      - name: portfolios__weights
        identifier: raw_portfolios__weights
        description: One row per row of a loan tape and sector in which it has weight.
      - name: pricing__rows
        identifier: raw_pricing__rows
        description: One row per row of the user's pricing tables.
      - name: rates__rows
        identifier: raw_rates__rows
        description: One row per lender, modality and window of a file of BCB's rates by lender.
      - name: scr3040__guarantees
        identifier: raw_scr3040__guarantees
        description: One row per guarantee (Gar) of a 3040 operation.
      - name: scr3040__information
        identifier: raw_scr3040__information
        description: One row per item of additional information (Inf) of a 3040 operation.
      - name: scr3040__operations
        identifier: raw_scr3040__operations
        description: One row per operation (Op) or aggregate (Agreg) of a 3040, under BCB's attribute names.
      - name: scr3050__days
        identifier: raw_scr3050__days
        description: One row per day (referencia) of a 3050.
      - name: scr3050__lines
        identifier: raw_scr3050__lines
        description: One row per modality element of a 3050, under BCB's attribute names.
      - name: sgs__observations
        identifier: raw_sgs__observations
        description: One row per value in an SGS file, in the file's own unit.
      - name: focus__rows
        identifier: raw_focus__rows
        description: One row per survey day and Copom meeting.
      - name: ratings__rows
        identifier: raw_ratings__rows
        description: One row per row of a table of ratings.
      - name: histories__rows
        identifier: raw_histories__rows
        description: One row per loan, or per count of loans, and year.
      - name: quotes__rows
        identifier: raw_quotes__rows
        description: One row per quote.

sources:
  - name: inputs
    description: The folders under CUSTO_DATA, in any case, each as a list of files. A missing folder is an empty list.
    config:
      meta:
        external_location: >-
          glob('{{ (env_var('CUSTO_DATA', '') or (env_var('CUSTO_OUT', '') or 'warehouse') ~ '/sample')
          | replace("'", "''") | replace('[', '[[]') }}/{pattern}')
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

  - name: landed
    description: Parquet files that the readers write under CUSTO_OUT, too large to copy into the warehouse.
    config:
      meta:
        # DuckDB would guess the rows from the first file alone. When that one is small or empty, it holds the
        # operations in memory to join them, rather than the lookup tables.
        external_location: >-
          read_parquet('{{ (env_var('CUSTO_OUT', '') or 'warehouse') | replace("'", "''") | replace('[', '[[]')
          }}/landed/v1/{folder}/*/{rows}.parquet', explicit_cardinality = 1000000000)
    tables:
      - name: scr3040_operations
        description: Operations and aggregates.
        config: {meta: {folder: scr3040, rows: operations}}
      - name: scr3040_guarantees
        description: Guarantees.
        config: {meta: {folder: scr3040, rows: guarantees}}
      - name: scr3040_information
        description: Additional information.
        config: {meta: {folder: scr3040, rows: information}}
      - name: portfolios_loans
        description: Rows of loan tapes.
        config: {meta: {folder: portfolios, rows: loans}}
      - name: portfolios_weights
        description: Their sector weights.
        config: {meta: {folder: portfolios, rows: weights}}

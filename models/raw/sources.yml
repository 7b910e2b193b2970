sources:
  - name: inputs
    description: The folders under CUSTO_DATA, each as a list of files. A missing folder is an empty list.
    config:
      meta:
        external_location: >-
          glob('{{ (env_var('CUSTO_DATA', '') or (env_var('CUSTO_OUT', '') or 'warehouse') ~ '/sample')
          | replace("'", "''") | replace('[', '[[]') }}/{pattern}')
    tables:
      - name: synthetic_marker
        description: SYNTHETIC.txt, which marks a folder as the generated sample.
        config: {meta: {pattern: "SYNTHETIC.tx[t]"}}
      - name: scr3040
        description: Lenders' monthly loan-level filings to BCB's credit register. Confidential.
        config: {meta: {pattern: scr3040/**}}
      - name: scr3050
        description: Lenders' weekly filings of rates, concessions and balances. Confidential.
        config: {meta: {pattern: scr3050/**}}
      - name: cosif
        description: Balancetes, BCB's public ones or a lender's own.
        config: {meta: {pattern: cosif/**}}
      - name: ifdata
        description: Exports of BCB's IF.data, for individual institutions.
        config: {meta: {pattern: ifdata/**}}
      - name: portfolios
        description: The user's loan tapes.
        config: {meta: {pattern: portfolios/**}}
      - name: pricing
        description: The user's pricing assumptions.
        config: {meta: {pattern: pricing/**}}
      - name: b3
        description: B3's reference rates.
        config: {meta: {pattern: b3/**}}
      - name: institutions
        description: The user's tables of lenders.
        config: {meta: {pattern: institutions/**}}
      - name: sgs
        description: BCB's public time series.
        config: {meta: {pattern: sgs/**}}

  - name: landed
    description: Parquet files that raw_scr3040__files writes under CUSTO_OUT, too large to copy into the warehouse.
    config:
      meta:
        external_location: >-
          read_parquet('{{ (env_var('CUSTO_OUT', '') or 'warehouse') | replace("'", "''") | replace('[', '[[]')
          }}/landed/v1/scr3040/*/{rows}.parquet')
    tables:
      - name: scr3040_operations
        description: Operations and aggregates.
        config: {meta: {rows: operations}}
      - name: scr3040_guarantees
        description: Guarantees.
        config: {meta: {rows: guarantees}}
      - name: scr3040_information
        description: Additional information.
        config: {meta: {rows: information}}

custo_credito:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      # dbt reads this as a URL, in which a folder's # or ? would end it. The plugin puts it in CUSTO_OUT.
      path: custo_credito.duckdb
      threads: 2
      config_options:
        # BI drivers bundle older DuckDB versions.
        storage_compatibility_version: v1.0.0
        autoinstall_known_extensions: false
        # One checkpoint at the end, not one for every few tables.
        checkpoint_threshold: 512MB
      plugins:
        - module: custo_credito.dbt_plugin
    # Runs only the operation_grain models. `custo build --target spark` drives it, and DuckDB for the rest.
    spark:
      type: spark
      method: session
      host: local
      schema: intermediate
      threads: 1
      server_side_parameters:
        # dbt-spark turns this off, and an overflow or a bad cast would become NULL where DuckDB stops.
        spark.sql.ansi.enabled: "true"

custo_credito:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('CUSTO_OUT', '') or 'warehouse' }}/custo_credito.duckdb"
      threads: 2
      config_options:
        # BI drivers bundle older DuckDB versions.
        storage_compatibility_version: v1.0.0
        autoinstall_known_extensions: false
      plugins:
        - module: custo_credito.dbt_plugin

models:
  - name: int_decomposition__statutory_iof
    description: |
      One row per month and public modality.

      Ours, for want of a 3050: IOF is its flat rate on the month's concessions, plus its daily rate on
      what remains of the safras that are still within their taxed days. Exempt modalities pay none.
    data_tests:
      - unique_key:
          name: int_decomposition__statutory_iof_key
          arguments:
            columns: [reference_month, modality_key]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: iof_brl
        description: The month's IOF, in reais.

unit_tests:
  - name: iof_falls_on_concessions_and_young_safras
    model: int_decomposition__statutory_iof
    description: |
      Half of 1,000 is young and pays 0.01% for 30 days; 100 granted pays 0.5%. Housing is exempt.
    given:
      - input: ref('int_icc__safra_weights')
        format: csv
        rows: |
          reference_month,method,modality_key,safra_month,weight
          2018-06-01,public,free_pf.aquVeiculos,2018-06-01,0.5
          2018-06-01,public,free_pf.aquVeiculos,2017-06-01,0.5
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl,granted_brl
          2018-06-01,free_pf.aquVeiculos,1000,100
          2018-06-01,earmarked_pf.finImobMercado,1000,100
      - input: ref('int_icc__treatments')
        format: csv
        rows: |
          method,modality_key
          public,free_pf.aquVeiculos
          public,earmarked_pf.finImobMercado
      - input: ref('int_series__statutory_rates')
        format: csv
        rows: |
          reference_month,iof_pf_pct_ad,iof_flat_pct,iof_max_days
          2017-06-01,0.01,0.5,365
          2018-06-01,0.01,0.5,365
      - input: ref('modalities')
    expect:
      format: csv
      rows: |
        modality_key,iof_brl
        free_pf.aquVeiculos,2
        earmarked_pf.finImobMercado,0

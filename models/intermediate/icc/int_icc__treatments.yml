models:
  - name: int_icc__treatments
    description: One row per method and modality.
    config:
      meta: {grain: [method, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: outros_borrows_rates_and_revolving_is_one_safra
    model: int_icc__treatments
    description: The public method may have a proxy of its own.
    given:
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,proxy_modality_key,is_revolving,is_interest_free
          o,p,false,false
          r,,true,false
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,public_proxy_modality_key,takes_latest_rate
          o,q,false
          r,,false
    expect:
      format: csv
      rows: |
        method,modality_key,rates_modality_key,is_single_safra
        official,o,p,false
        official,r,r,true
        public,o,q,false
        public,r,r,true

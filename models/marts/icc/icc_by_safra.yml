models:
  - name: icc_by_safra
    description: One row per month, method, institution, segment, modality and safra.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, method, institution, segment, modality, safra_month]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: modality, data_type: varchar, description: '{{ doc("modality") }}'}
      - {name: modality_key, data_type: varchar, description: '{{ doc("modality_key") }}'}
      - {name: safra_month, data_type: date, description: First day of the month in which the loans were granted.}
      - {name: weight, data_type: double, description: "The safra's share of the modality's dated balance, 0 to 1."}
      - {name: rated_weight, data_type: double, description: The part of `weight` that has a rate.}
      - {name: rate_pct_am, data_type: double, description: 'The rate, % a month.'}
      - {name: funding_pct_am, data_type: double, description: 'Funding cost fixed at concession, % a month.'}
      - name: weights_basis
        data_type: varchar
        description: >
          Where the weights come from: `own_month`, `january_2015` or `nearest_month` of the 3040, `revolving` (all one
          safra) or `concessions` (our public estimate).
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - name: index_basis
        data_type: varchar
        description: >
          Where the index came from: `curve` (B3's, at concession), `rate_in_force` (TJLP) or `trailing_year` (our
          fallback, the twelve months to concession). A mix shows the last of these; NULL means no index.
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_safra_takes_its_modalitys_names
    model: icc_by_safra
    description: The key joins them.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_icc__rated_safras')
        format: csv
        rows: |
          modality_key,weight
          m,0.5
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,modality
          m,loan
          n,card
      - {input: ref('int_icc__flags'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        modality,weight
        loan,0.5

  - name: a_safra_has_its_filings_doubts
    model: icc_by_safra
    description: Lender a has borrowed weights, and b a trailing index.
    given:
      - input: ref('int_icc__rated_safras')
        format: csv
        rows: |
          reference_month,method,institution,modality_key,fallback_weight
          2020-01-01,official,a,m,0
          2020-01-01,official,b,m,0.1
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key
          m
      - input: ref('int_icc__flags')
        format: csv
        rows: |
          reference_month,method,institution,flags
          2020-01-01,official,a,missing_month
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        institution,flags
        a,missing_month
        b,index_fallback

models:
  - name: icc_by_modality
    description: >
      One row per month, method, institution, segment and modality. The segment is one of the four cells, so balances
      add up.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, method, institution, segment, modality]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: modality, data_type: varchar, description: '{{ doc("modality") }}'}
      - {name: modality_key, data_type: varchar, description: '{{ doc("modality_key") }}'}
      - {name: balance_brl, data_type: double, description: '{{ doc("balance_brl") }}'}
      - {name: icc_pct_aa, data_type: double, description: '{{ doc("icc_pct_aa") }}'}
      - {name: funding_pct_aa, data_type: double, description: '{{ doc("funding_pct_aa") }}'}
      - {name: spread_pp, data_type: double, description: '{{ doc("spread_pp") }}'}
      - {name: rate_coverage, data_type: double, description: '{{ doc("rate_coverage") }}'}
      - {name: funding_coverage, data_type: double, description: '{{ doc("funding_coverage") }}'}
      - {name: sgs_icc_code, data_type: integer, description: SGS code of BCB's ICC.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - name: index_basis
        data_type: varchar
        description: >
          Where the index came from: `curve` (B3's, at concession), `rate_in_force` (TJLP) or `trailing_year` (our
          fallback, the twelve months to concession). A mix shows the last of these; NULL means no index.
      - name: index_fallback_share
        data_type: double
        description: The share of the rated balance whose index is the trailing year's, for want of a curve.
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_modality_is_annualised
    model: icc_by_modality
    description: 1.02^12 - 1 and 1.01^12 - 1.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          modality_key,rate_pct_am,funding_pct_am,funding_coverage
          m,2,1,1
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key
          m
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('int_series__months'), rows: []}
      - {input: ref('modality_series'), rows: []}
      - {input: ref('int_icc__flags'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        icc_pct_aa,funding_pct_aa,spread_pp
        26.824179,12.682503,14.141676

  - name: a_public_dollar_line_has_no_spread
    model: icc_by_modality
    description: BCB's own figure takes the public balance.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          method,modality_key,rate_pct_am,funding_pct_am,funding_coverage
          public,acc,2,1,1
          public,m,2,1,1
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,is_dollar_line,sgs_icc_code
          acc,true,1
          m,false,2
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2020-01-01,2,25
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl
          2020-01-01,m,50
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key
          acc
          m
      - {input: ref('int_icc__flags'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        method,modality_key,balance_brl,funding_pct_aa,spread_pp
        public,acc,,,
        public,m,,12.682503,14.141676
        published,m,50,,

  - name: a_rate_that_cannot_be
    model: icc_by_modality
    description: 30% a month is 2,230% a year. Both lenders of January filed badly in different ways.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,institution,modality_key,rate_pct_am,rate_coverage
          2020-01-01,contract,a,m,30,1
          2020-01-01,contract,b,m,-1,0.6
          2020-02-01,contract,a,m,1,1
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment
          m,free_pf
      - input: ref('int_icc__flags')
        format: csv
        rows: |
          reference_month,method,institution,flags
          2020-01-01,contract,a,vanished_loans
      - {input: ref('result_bounds')}
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('int_series__months'), rows: []}
      - {input: ref('modality_series'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        reference_month,institution,flags
        2020-01-01,a,"vanished_loans, absurd_rate"
        2020-01-01,b,"low_rate_coverage, negative_cost"
        2020-02-01,a,

  - name: a_borrowed_rate_is_flagged
    model: icc_by_modality
    description: Outros has its own rates only by contract. BNDES's lacks a rate only in public series.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          method,modality_key
          official,outros
          public,outros
          contract,outros
          official,bndes
          public,bndes
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,proxy_modality_key
          outros,m
          bndes,
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,public_proxy_modality_key
          bndes,m
      - {input: ref('int_series__months'), rows: []}
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('int_icc__flags'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        method,modality_key,flags
        official,outros,stand_in_rate
        public,outros,stand_in_rate
        contract,outros,
        official,bndes,
        public,bndes,stand_in_rate

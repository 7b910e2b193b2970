models:
  - name: icc
    description: One row per month, method, institution and segment.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, method, institution, segment]}
    data_tests:
      - grain
      - holds:
          name: icc_coverage_is_a_share
          arguments: {condition: rate_coverage between 0 and 1 + 1e-9, given: method != 'published' and balance_brl is not
              null}
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: balance_brl, data_type: double, description: '{{ doc("balance_brl") }}'}
      - {name: icc_pct_aa, data_type: double, description: '{{ doc("icc_pct_aa") }}'}
      - {name: funding_pct_aa, data_type: double, description: '{{ doc("funding_pct_aa") }}'}
      - {name: spread_pp, data_type: double, description: '{{ doc("spread_pp") }}'}
      - {name: rate_coverage, data_type: double, description: '{{ doc("rate_coverage") }}'}
      - {name: funding_coverage, data_type: double, description: '{{ doc("funding_coverage") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - name: index_basis
        data_type: varchar
        description: >
          Where the index came from: `curve` (B3's, at concession), `rate_in_force` (TJLP) or `trailing_year` (our
          fallback, the twelve months to concession). A mix shows the last of these; NULL means no index.
      - name: index_fallback_share
        data_type: double
        description: The share of the rated balance whose index is the trailing year's, for want of a curve.

unit_tests:
  - name: rates_are_annualised_last
    model: icc
    description: 1.02^12 - 1.01^12. Funding known for only half of the balance is not shown.
    given:
      - input: ref('int_icc__segment_rates')
        format: csv
        rows: |
          segment,rate_pct_am,funding_pct_am,funding_coverage
          pf,2,1,1
          pj,2,1,0.5
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_icc__published_segments'), rows: []}
    expect:
      format: csv
      rows: |
        segment,icc_pct_aa,funding_pct_aa,spread_pp
        pf,26.824179,12.682503,14.141676
        pj,26.824179,,

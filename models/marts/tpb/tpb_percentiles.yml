models:
  - name: tpb_percentiles
    description: One row per month and institution.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, institution]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: tpb_pct_aa, data_type: double, description: '{{ doc("tpb_pct_aa") }}'}
      - {name: p5_pct_aa, data_type: double, description: "5th percentile of the loans' rates, % a year."}
      - {name: p10_pct_aa, data_type: double, description: "10th percentile of the loans' rates, % a year."}
      - {name: p25_pct_aa, data_type: double, description: "25th percentile of the loans' rates, % a year."}
      - {name: p50_pct_aa, data_type: double, description: "Median of the loans' rates, % a year."}
      - {name: p75_pct_aa, data_type: double, description: "75th percentile of the loans' rates, % a year."}
      - {name: p90_pct_aa, data_type: double, description: "90th percentile of the loans' rates, % a year."}
      - {name: p95_pct_aa, data_type: double, description: "95th percentile of the loans' rates, % a year."}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: percentiles_have_their_tpbs_doubts
    model: tpb_percentiles
    description: Only lender a has any.
    given:
      - input: ref('int_tpb__windows')
        format: csv
        rows: |
          reference_month,institution
          2020-01-01,a
          2020-01-01,b
      - input: ref('tpb')
        format: csv
        rows: |
          reference_month,institution,flags
          2020-01-01,a,part_window
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        institution,flags
        a,part_window
        b,

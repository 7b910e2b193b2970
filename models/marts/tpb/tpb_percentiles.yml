models:
  - name: tpb_percentiles
    description: |
      One row per month and institution.

      The spread of rates behind the TPB. Estudo Especial 40, chart 3. Ours: unweighted, over the
      three-month window.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: tpb_percentiles_key
          arguments:
            columns: [reference_month, institution]
    columns:
      - name: reference_month
        data_type: date
        description: '{{ doc("reference_month") }}'
      - name: institution
        data_type: varchar
        description: '{{ doc("institution") }}'
      - name: tpb_pct_aa
        data_type: double
        description: '{{ doc("tpb_pct_aa") }}'
      - name: p5_pct_aa
        data_type: double
        description: '{{ doc("p5_pct_aa") }}'
      - name: p10_pct_aa
        data_type: double
        description: '{{ doc("p10_pct_aa") }}'
      - name: p25_pct_aa
        data_type: double
        description: '{{ doc("p25_pct_aa") }}'
      - name: p50_pct_aa
        data_type: double
        description: '{{ doc("p50_pct_aa") }}'
      - name: p75_pct_aa
        data_type: double
        description: '{{ doc("p75_pct_aa") }}'
      - name: p90_pct_aa
        data_type: double
        description: '{{ doc("p90_pct_aa") }}'
      - name: p95_pct_aa
        data_type: double
        description: '{{ doc("p95_pct_aa") }}'
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'

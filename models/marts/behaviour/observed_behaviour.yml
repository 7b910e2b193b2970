models:
  - name: observed_behaviour
    description: One row per lender and modality, for a lender with 3040s of successive months.
    config:
      contract: {enforced: true}
      meta: {grain: [institution, modality_key]}
    data_tests: [grain]
    columns:
      - {name: institution, data_type: varchar, description: 'The lender''s CNPJ root.'}
      - {name: modality_key, data_type: varchar, description: '{{ doc("modality_key") }}'}
      - name: reference_month
        data_type: date
        description: >
          The lender's latest filing. The figures use it and all before it.
      - name: pd
        data_type: double
        description: >
          The share of performing loans that default in a year. It is empty if even the pool has too few defaults.
      - {name: pd_low, data_type: double, description: 'The low end of its 95% interval.'}
      - {name: pd_high, data_type: double, description: 'The high end of its 95% interval.'}
      - name: pd_basis
        data_type: varchar
        description: >
          `product`, or `pooled` where the lender's other modalities stand in.
      - {name: defaults, data_type: bigint, description: 'This modality''s defaults from one month to the next.'}
      - {name: performing_months, data_type: bigint, description: 'The months that its loans were seen performing.'}
      - name: lgd
        data_type: double
        description: >
          What was lost over what was owed at default, among the defaults that have ended. A cure loses nothing.
      - {name: lgd_low, data_type: double, description: 'The low end of its 95% interval.'}
      - name: lgd_high
        data_type: double
        description: >
          The high end, which also lets the open defaults lose as the written-off ones did.
      - name: lgd_basis
        data_type: varchar
        description: >
          `product`, or `pooled` where the lender's other modalities stand in.
      - name: ended_defaults
        data_type: bigint
        description: >
          This modality's defaults that were cured, paid or written off.
      - {name: open_defaults, data_type: bigint, description: 'Those that have not ended, renegotiated ones included.'}
      - {name: open_brl, data_type: double, description: 'What the open ones owed at default.'}
      - name: unknown_defaults
        data_type: bigint
        description: >
          Those whose outcome the filings do not show, because they were sold or went missing.
      - name: cures
        data_type: bigint
        description: >
          The ended defaults that performed again, or were paid, without a renegotiation.
      - {name: cure_rate, data_type: double, description: 'Cures over ended defaults.'}
      - {name: cure_rate_low, data_type: double, description: 'The low end of its 95% interval.'}
      - {name: cure_rate_high, data_type: double, description: 'The high end of its 95% interval.'}
      - name: prepayment_pct_aa
        data_type: double
        description: >
          The percentage of current loans that are settled early or ported in a year.
      - {name: prepayment_low_pct_aa, data_type: double, description: 'The low end of its 95% interval.'}
      - {name: prepayment_high_pct_aa, data_type: double, description: 'The high end of its 95% interval.'}
      - {name: prepayments, data_type: bigint, description: 'The loans that were settled early or ported.'}
      - {name: current_months, data_type: bigint, description: 'The months that its loans were seen current.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: the_latest_month_says_where_it_fell_back
    model: observed_behaviour
    description: >
      Modality m has its own figures, n the pool's, and o no lgd. January and the pooled rows are left out.
    given:
      - input: ref('int_behaviour__estimates')
        format: csv
        rows: |
          reference_month,institution,modality_key,pd,pd_basis,lgd,lgd_basis,is_mostly_open
          2025-01-01,l,m,0.5,product,0.5,product,false
          2025-02-01,l,m,0.1,product,0.4,product,true
          2025-02-01,l,n,0.2,pooled,0.6,product,false
          2025-02-01,l,o,0.3,product,,,
          2025-02-01,l,all,0.2,pooled,0.5,pooled,false
          ,all,m,0.1,product,0.4,product,false
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('notice_catalogue')
    expect:
      format: csv
      rows: |
        modality_key,pd,lgd,flags
        m,0.1,0.4,defaults_mostly_open
        n,0.2,0.6,pooled_behaviour
        o,0.3,,too_few_to_observe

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
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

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
      - {input: ref('icc_by_modality'), rows: []}
      - {input: ref('int_icc__checks'), rows: []}
      - {input: ref('int_icc__flags'), rows: []}
      - {input: ref('int_icc__segment_modalities'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('int_icc__revisions'), rows: []}
    expect:
      format: csv
      rows: |
        segment,icc_pct_aa,funding_pct_aa,spread_pp
        pf,26.824179,12.682503,14.141676
        pj,26.824179,,

  - name: a_segment_has_its_own_doubts_and_those_of_its_parts
    model: icc
    description: >
      Lender a's filing is in doubt, b's total jumps, and a tenth of c's balance has an absurd rate, against a hundredth
      of d's. Lender e has rates for 40% of its balance, f for 60%, and g's free credit is lent below its funding, on a
      trailing index.
    given:
      - input: ref('int_icc__segment_rates')
        format: csv
        rows: |
          reference_month,method,institution,segment,rate_pct_am,funding_pct_am,funding_coverage,rate_coverage,index_fallback_share
          2020-01-01,contract,a,total,1,,1,1,0
          2020-01-01,contract,b,total,1,,1,1,0
          2020-01-01,contract,b,pj,1,,1,1,0
          2020-01-01,contract,c,total,1,,1,1,0
          2020-01-01,contract,d,total,1,,1,1,0.01
          2020-01-01,contract,e,total,1,,1,0.4,0
          2020-01-01,contract,f,total,1,,1,0.6,0
          2020-01-01,contract,g,free,1,2,1,1,0.1
      - input: ref('int_icc__flags')
        format: csv
        rows: |
          reference_month,method,institution,flags
          2020-01-01,contract,a,missing_week
      - input: ref('int_icc__checks')
        format: csv
        rows: |
          mart,reference_month,method,institution,subject,measure,figure
          icc,2020-01-01,contract,b,total,balance_change_share,0.6
          icc,2020-01-01,contract,b,total,unexplained_change_share,-0.2
          icc,2020-01-01,contract,c,total,history_share,0.8
          icc,2020-01-01,contract,f,total,history_share,0.7
      - input: ref('icc_by_modality')
        format: csv
        rows: |
          reference_month,method,institution,modality_key,balance_brl,flags
          2020-01-01,contract,c,m,10,"absurd_rate, negative_spread"
          2020-01-01,contract,c,n,90,
          2020-01-01,contract,d,m,1,absurd_rate
          2020-01-01,contract,d,n,99,
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          modality_key,segment
          m,total
          n,total
      - {input: ref('result_bounds')}
      - {input: ref('notice_catalogue')}
      - {input: ref('int_icc__published_segments'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_icc__revisions'), rows: []}
    expect:
      format: csv
      rows: |
        institution,segment,flags,quality
        a,total,missing_week,caution
        b,total,"balance_jump, unexplained_jump",caution
        b,pj,,good
        c,total,absurd_rate,unreliable
        d,total,,good
        e,total,"low_rate_coverage, low_coverage",unreliable
        f,total,"short_history, low_rate_coverage",caution
        g,free,"index_fallback, negative_spread",caution

  - name: a_large_revision_is_noted
    model: icc
    description: A tenth of a point is not.
    given:
      - {input: ref('int_icc__segment_rates'), rows: []}
      - input: ref('int_icc__published_segments')
        format: csv
        rows: |
          reference_month,segment,icc_pct_aa
          2026-01-01,total,24
          2026-02-01,total,25
      - input: ref('int_icc__revisions')
        format: csv
        rows: |
          reference_month,method,segment,revision_pp
          2026-01-01,published,total,-0.2
          2026-02-01,published,total,0.1
          2026-02-01,public,total,3
      - {input: ref('int_icc__flags'), rows: []}
      - {input: ref('int_icc__checks'), rows: []}
      - {input: ref('icc_by_modality'), rows: []}
      - {input: ref('int_icc__segment_modalities'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        icc_pct_aa,flags
        24,revised_figure
        25,

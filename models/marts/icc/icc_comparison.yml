models:
  - name: icc_comparison
    description: One row per month, computed method, institution and segment.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, method, institution, segment]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: icc_pct_aa, data_type: double, description: '{{ doc("icc_pct_aa") }}'}
      - {name: published_icc_pct_aa, data_type: double, description: "BCB's ICC for the whole system, % a year."}
      - {name: icc_gap_pp, data_type: double, description: "Ours less BCB's, p.p."}
      - {name: spread_pp, data_type: double, description: '{{ doc("spread_pp") }}'}
      - {name: published_spread_pp, data_type: double, description: "BCB's spread for the whole system, p.p."}
      - {name: spread_gap_pp, data_type: double, description: "Our spread less BCB's, p.p."}
      - name: gap_to_official_pp
        data_type: double
        description: This method's ICC less the same institution's `official`, p.p.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: gaps_are_ours_less_theirs
    model: icc_comparison
    description: One lender against BCB's 20.
    given:
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,institution,segment,icc_pct_aa
          2020-01-01,published,all,total,20
          2020-01-01,official,a,total,23
          2020-01-01,contract,a,total,21
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        method,icc_gap_pp,gap_to_official_pp
        official,3,0
        contract,1,-2

  - name: gaps_are_within_a_segment_and_lender
    model: icc_comparison
    description: Spreads of 12 and 10.
    given:
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,institution,segment,icc_pct_aa,spread_pp
          2020-01-01,contract,a,total,20,12
          2020-01-01,official,b,total,25,
          2020-01-01,published,all,total,19,10
          2020-01-01,published,all,pf,30,20
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        institution,spread_gap_pp,gap_to_official_pp
        a,2,
        b,,0

  - name: a_gap_has_the_doubts_of_both_sides
    model: icc_comparison
    description: The contract method is set beside BCB's figure and the official one.
    given:
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,institution,segment,flags
          2020-01-01,contract,a,total,impossible_rate
          2020-01-01,official,a,total,missing_week
          2020-01-01,published,all,total,unexplained_jump
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        method,flags
        contract,"impossible_rate, unexplained_jump, missing_week"
        official,"missing_week, unexplained_jump"

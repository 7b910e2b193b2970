models:
  - name: int_icc__checks
    description: One row per month, method, lender, segment and measure.
    config:
      meta:
        grain: [mart, measure, reference_month, year, method, institution, subject]
        nullable: [year, institution]
    data_tests: [grain]
    columns:
      - {name: subject, description: The segment.}

unit_tests:
  - name: a_total_is_held_against_its_last_month
    model: int_icc__checks
    description: >
      BCB's balance grows by half, and its ICC rises 15 points where ours rises from 0 to 12.682503. Every public
      segment takes the total's coverage.
    given:
      - input: ref('int_icc__segment_rates')
        format: csv
        rows: |
          reference_month,method,institution,segment,balance_brl,rate_pct_am,rate_coverage
          2020-01-01,public,all,total,100,0,0.4
          2020-02-01,public,all,total,120,1,0.5
          2020-02-01,public,all,pj,20,1,0.9
          2020-02-01,public,all,pf,100,,0.1
          2020-02-01,contract,a,total,5,1,0.2
      - input: ref('int_icc__published_segments')
        format: csv
        rows: |
          reference_month,segment,balance_brl,icc_pct_aa
          2020-01-01,total,100,20
          2020-02-01,total,150,35
      - input: ref('int_icc__jumps')
        format: csv
        rows: |
          reference_month,method,institution,unexplained_change_share
          2020-02-01,contract,a,0.3
    expect:
      format: csv
      rows: |
        reference_month,method,subject,measure,figure
        2020-01-01,public,total,balance_change_share,
        2020-01-01,public,total,published_change_beyond_public_pp,
        2020-01-01,public,total,unexplained_change_share,
        2020-02-01,public,total,balance_change_share,0.2
        2020-02-01,public,total,published_change_beyond_public_pp,
        2020-02-01,public,total,unexplained_change_share,
        2020-02-01,contract,total,balance_change_share,
        2020-02-01,contract,total,published_change_beyond_public_pp,
        2020-02-01,contract,total,unexplained_change_share,0.3
        2020-01-01,published,total,balance_change_share,
        2020-01-01,published,total,published_change_beyond_public_pp,
        2020-01-01,published,total,unexplained_change_share,
        2020-02-01,published,total,balance_change_share,0.5
        2020-02-01,published,total,published_change_beyond_public_pp,2.317497
        2020-02-01,published,total,unexplained_change_share,
        2020-01-01,public,total,history_share,0.4
        2020-02-01,public,total,history_share,0.5
        2020-02-01,public,pj,history_share,0.5

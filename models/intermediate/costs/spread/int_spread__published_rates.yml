models:
  - name: int_spread__published_rates
    description: One row per year and bank that published a rate in December.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]

unit_tests:
  - name: a_lender_weighs_as_the_nation_and_a_conglomerate_by_its_books
    model: int_spread__published_rates
    description: >
      Lender a has a quarter at 1% a month and three quarters at 2%. Conglomerate C has 30 at 1%, and half of a group of
      20 at 2%, whichever lender published it. Floating rates, other months and absurd rates do not count.
    given:
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,reference_month,institution,scope
          2025,2025-12-01,a,individual
          2025,2025-12-01,C,prudential
      - input: ref('bank_rates')
        format: csv
        rows: |
          reference_month,institution,bank,modality_key,credit_line,rate_pct_aa,bank_rate_pct_aa,quality
          2025-12-01,a,D,free_pj.x,pre,12.68250301,99,good
          2025-12-01,a,D,free_pf.y,pre,26.82417946,99,good
          2025-12-01,a,D,free_pj.x,flu,99,99,good
          2025-11-01,a,D,free_pj.x,pre,99,99,good
          2025-12-01,a,D,free_pf.z,pre,9999,9999,unreliable
          2025-12-01,b,C,free_pj.x,pre,5,12.68250301,good
          2025-12-01,c,C,free_pj.x,pre,50,12.68250301,good
          2025-12-01,c,C,free_pf.y,pre,26.82417946,26.82417946,good
      - input: ref('bank_spread_modalities')
        format: csv
        rows: |
          modality_key
          free_pj.x
          free_pf.y
          free_pf.z
      - input: ref('int_banks__books')
        format: csv
        rows: |
          reference_month,bank,ifdata_group,balance_brl
          2025-12-01,C,firms,30
          2025-12-01,C,people,20
      - input: ref('ifdata_groups')
        format: csv
        rows: |
          ifdata_group,modality_key
          firms,free_pj.x
          people,free_pf.y
          people,free_pf.z
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl
          2025-12-01,free_pj.x,100
          2025-12-01,free_pf.y,300
          2025-12-01,free_pf.z,300
      - input: ref('int_icc__safra_rates')
        format: csv
        rows: |
          safra_month,method,institution,modality_key,iof_pct_am
          2025-12-01,public,all,free_pj.x,0.1
          2025-12-01,public,all,free_pf.y,0.2
          2025-12-01,official,all,free_pf.y,9
    expect:
      format: csv
      rows: |
        institution,rate_pct_aa,pf_share,iof_pct_am
        a,23.143931,0.75,0.175
        C,16.075452,0.25,0.125

models:
  - name: int_decomposition__months
    description: One row per month, method, institution and segment that has an ICC and a balance.
    config:
      meta: {grain: [reference_month, method, institution, segment]}
    data_tests: [grain]
    columns:
      - {name: arrears_share, description: 'Share of the balance more than 90 days late, 0 to 1.'}

unit_tests:
  - name: published_borrows_from_public
    model: int_decomposition__months
    description: Arrears are 6 / 400, with none on card purchases, unless BCB gives them. A quarter is on-lending.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,institution,modality_key,balance_brl,past_due_90_brl
          2020-01-01,public,all,bndes,100,6
          2020-01-01,public,all,card,300,
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          total,bndes
          total,card
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_interest_free,is_on_lending
          bndes,false,true
          card,true,false
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,institution,segment,balance_brl,icc_pct_aa,funding_pct_aa
          2020-01-01,public,all,total,400,20,8
          2020-01-01,published,all,total,400,21,
          2020-01-01,published,all,pf,0.5,25,9
          2020-01-01,contract,a,pf,1,25,
          2020-02-01,public,all,total,400,,
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_arrears_code
          total,1
          pf,2
      - input: ref('int_icc__segment_rates')
        format: csv
        rows: |
          reference_month,method,institution,segment,iof_pct_am
          2020-01-01,public,all,total,0.1
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2020-01-01,2,4
    expect:
      format: csv
      rows: |
        method,segment,funding_pct_aa,funding_basis,iof_pct_am,arrears_share,on_lending_share
        public,total,8,public,0.1,0.015,0.25
        published,total,8,public,0.1,0.015,0.25
        published,pf,9,published,,0.04,
        contract,pf,,contract,,,

  - name: each_lender_has_its_own_arrears_and_on_lending
    model: int_decomposition__months
    description: Lender a has 10 of its 100 late, and a quarter is on-lending. Lender b has neither.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,method,institution,modality_key,balance_brl,past_due_90_brl
          2020-01-01,contract,a,m,75,10
          2020-01-01,contract,a,bndes,25,0
          2020-01-01,contract,b,m,100,0
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          total,m
          total,bndes
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_on_lending
          m,false
          bndes,true
      - input: ref('segments')
        format: csv
        rows: |
          segment
          total
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,institution,segment,balance_brl,icc_pct_aa
          2020-01-01,contract,a,total,100,20
          2020-01-01,contract,b,total,100,20
      - {input: ref('int_icc__segment_rates'), rows: []}
      - {input: ref('int_series__months'), rows: []}
    expect:
      format: csv
      rows: |
        institution,arrears_share,on_lending_share
        a,0.1,0.25
        b,0,0

  - name: a_borrowed_funding_brings_its_doubts
    model: int_decomposition__months
    description: BCB's total has its own funding, and pj takes that of `public`.
    given:
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,institution,segment,balance_brl,icc_pct_aa,funding_pct_aa,flags
          2020-01-01,published,all,total,1,20,9,balance_jump
          2020-01-01,published,all,pj,1,20,,
          2020-01-01,public,all,total,1,,8,short_history
          2020-01-01,public,all,pj,1,,8,short_history
      - input: ref('segments')
        format: csv
        rows: |
          segment
          total
          pj
      - {input: ref('int_icc__modality_rates'), rows: []}
      - {input: ref('int_icc__segment_modalities'), rows: []}
      - {input: ref('int_icc__segment_rates'), rows: []}
      - {input: ref('int_series__months'), rows: []}
      - {input: ref('modalities'), rows: []}
    expect:
      format: csv
      rows: |
        segment,icc_flags
        total,balance_jump
        pj,short_history

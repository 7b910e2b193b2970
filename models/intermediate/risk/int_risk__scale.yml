models:
  - name: int_risk__scale
    description: One row per month, lender and class of loans, or rating of a tape.
    config:
      meta:
        grain: [reference_month, institution, modality_key, rating, filed_rating, stage, carteira, days_late]
        nullable: [reference_month, institution, filed_rating, stage, carteira, days_late]
    data_tests: [grain]

unit_tests:
  - name: the_most_specific_row_wins
    model: int_risk__scale
    description: >
      The pd and the lgd are chosen apart. A stage comes before a carteira, and more days before fewer. A late
      loan rated R takes the row for its arrears. Modality n has a row, and so a scale of its own for quotes.
    given:
      - input: ref('int_risk__scale_rows')
        format: csv
        rows: |
          rating,days_late_from,only_for,modality_detail,pd,pd_sd,lgd,precedence,basis,file_name,line
          C2,,,0,0.1,,0.4,1,user,f,1
          STAGE_2,,,0,0.2,0.1,,1,user,f,2
          STAGE_2,31,,0,0.3,,,1,user,f,3
          STAGE_2,60,,0,0.6,,,1,user,f,4
          STAGE_2,,n,1,0.25,,,1,user,f,5
          R,,,0,0.05,,,1,user,f,6
          UNRATED,,,,0.03,0,1,5,placeholder,,
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          modality_key,rating,filed_rating,stage,carteira,days_late,exposure_brl
          m,STAGE_2,x,2,C2,10,1
          m,STAGE_2,x,2,C2,60,1
          n,STAGE_2,x,2,C2,10,1
          m,R,x,2,C2,60,1
          m,UNRATED,x,0,C5,0,1
          m,Z,x,0,C5,0,0
    expect:
      format: csv
      rows: |
        modality_key,rating,days_late,pd,pd_sd,lgd,pd_basis,lgd_basis
        m,STAGE_2,10,0.2,0.1,0.4,user,user
        m,STAGE_2,60,0.6,0,0.4,user,user
        n,STAGE_2,10,0.25,0,0.4,user,user
        m,R,60,0.6,0,0.4,user,user
        m,UNRATED,0,0.03,0,1,placeholder,placeholder
        any,STAGE_2,,0.2,0.1,1,user,placeholder
        any,C2,,0.1,0,0.4,user,user
        any,R,,0.05,0,1,user,placeholder
        any,UNRATED,,0.03,0,1,placeholder,placeholder
        n,STAGE_2,,0.25,0,1,user,placeholder
        n,C2,,0.1,0,0.4,user,user
        n,R,,0.05,0,1,user,placeholder
        n,UNRATED,,0.03,0,1,placeholder,placeholder

  - name: a_row_holds_only_for_its_stage_and_carteira
    model: int_risk__scale
    description: >
      Line 1 gives stage 1 of C2 its lgd alone, so the pd and its deviation are line 4's. Lines 2 and 3 are for
      others. A rating that no row has takes UNRATED.
    given:
      - input: ref('int_risk__scale_rows')
        format: csv
        rows: |
          rating,stage,carteira,modality_detail,pd,pd_sd,lgd,precedence,basis,file_name,line
          ,STAGE_1,C2,0,,,0.4,1,user,f,1
          ,STAGE_2,C2,0,0.2,,,1,user,f,2
          ,STAGE_1,C3,0,0.3,,,1,user,f,3
          ,,C2,0,0.1,0.05,,2,history,f,4
          UNRATED,,,0,0.03,0,1,5,placeholder,f,5
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          modality_key,rating,filed_rating,stage,carteira,days_late,exposure_brl
          m,a,x,1,C2,0,1
          m,b,x,3,C5,0,1
    expect:
      format: csv
      rows: |
        rating,pd,pd_sd,lgd,pd_basis
        a,0.1,0.05,0.4,history
        b,0.03,0,1,placeholder
        UNRATED,0.03,0,1,placeholder

  - name: classes_that_differ_in_one_thing_stay_apart
    model: int_risk__scale
    description: >
      Under one rating, a class may have another filed rating, stage or carteira, and each of those has its own row in
      the scale. The last two are R and B for a quote.
    given:
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          modality_key,rating,filed_rating,stage,carteira,days_late,exposure_brl
          m,R,x,1,C1,0,1
          m,R,B,1,C1,0,1
          m,R,x,2,C1,0,1
          m,R,x,1,C2,0,1
      - input: ref('int_risk__scale_rows')
        format: csv
        rows: |
          rating,stage,carteira,only_for,pd,precedence,modality_detail,basis
          R,,,m,0.1,5,0,placeholder
          B,,,m,0.2,1,0,user
          ,STAGE_2,,m,0.3,1,0,user
          ,,C2,m,0.4,1,0,user
    expect:
      format: csv
      rows: |
        filed_rating,stage,carteira,pd
        x,1,C1,0.1
        B,1,C1,0.2
        x,2,C1,0.3
        x,1,C2,0.4
        ,,,0.1
        ,,,0.2

  - name: a_late_loan_takes_the_worse_of_two_rows
    model: int_risk__scale
    description: The row for stage 2 from 61 days is worse than rating A, and better than rating F.
    given:
      - input: ref('int_risk__scale_rows')
        format: csv
        rows: |
          rating,stage,days_late_from,modality_detail,pd,precedence,basis,file_name,line
          A,,,0,0.01,1,user,f,1
          F,,,0,0.9,1,user,f,2
          ,STAGE_2,61,0,0.7,1,user,f,3
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          modality_key,rating,filed_rating,stage,carteira,days_late,exposure_brl
          m,A,x,2,C5,61,1
          m,A,x,2,C5,60,1
          m,F,x,2,C5,61,1
    expect:
      format: csv
      rows: |
        modality_key,rating,days_late,pd,is_for_late_loans
        m,A,61,0.7,true
        m,A,60,0.01,false
        m,F,61,0.9,true
        any,A,,0.01,false
        any,F,,0.9,false

  - name: a_row_for_a_carteira_is_for_its_late_loans_too
    model: int_risk__scale
    description: The loan that is rated A takes its rating's row, which is for a borrower who pays.
    given:
      - input: ref('int_risk__scale_rows')
        format: csv
        rows: |
          rating,carteira,modality_detail,pd,precedence,basis
          A,,0,0.01,1,user
          ,C5,0,0.08,1,user
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          modality_key,rating,filed_rating,stage,carteira,days_late,exposure_brl
          m,A,x,0,C5,61,1
          m,C5,x,0,C5,61,1
    expect:
      format: csv
      rows: |
        modality_key,rating,pd,is_for_late_loans
        m,A,0.01,false
        m,C5,0.08,true
        any,A,0.01,false

  - name: observed_rows_serve_their_own_month_and_lender
    model: int_risk__scale
    description: >
      By February lender l has seen an lgd in m, and a pooled one for n. In January it had seen none, and nor has k.
    overrides: {vars: {creditrisk_scale: observed}}
    given:
      - input: ref('int_risk__scr_classes')
        format: csv
        rows: |
          reference_month,institution,modality_key,rating,stage,exposure_brl
          2025-01-01,l,m,A,1,10
          2025-02-01,l,m,A,1,10
          2025-02-01,l,n,A,1,10
          2025-02-01,k,m,A,1,10
      - input: ref('int_risk__scale_rows')
        format: csv
        rows: |
          reference_month,institution,only_for,rating,lgd,basis,precedence
          2025-02-01,l,m,,0.3,observed,4
          2025-02-01,l,,,0.6,observed,4
          ,,,,1,placeholder,5
    expect:
      format: csv
      rows: |
        reference_month,institution,modality_key,lgd,flags
        2025-01-01,l,m,1,unobserved_lgd
        2025-02-01,l,m,0.3,
        2025-02-01,l,n,0.6,pooled_behaviour
        2025-02-01,k,m,1,unobserved_lgd

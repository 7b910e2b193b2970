models:
  - name: int_icc__public_weights
    description: One row per month, modality and safra.
    config:
      meta: {grain: [reference_month, modality_key, safra_month]}
    data_tests: [grain]

unit_tests:
  - name: each_class_runs_off_in_its_own_way
    model: int_icc__public_weights
    description: A month leaves exp(-pi / 4) of an instalment safra with a life of 1.5, and half of a geometric one
      with a life of 2, and of its opening 20. Earmarked January keeps 0.5 x 0.5, and so does what came before.
    given:
      - input: ref('int_icc__public_safras')
        format: csv
        rows: |
          modality_key,run_off,reference_month,history_months,granted_brl,life_months,opening_brl,entry_share,log_survival,is_gap
          i,instalment,2020-01-01,0,100,1.5,0,,,false
          i,instalment,2020-02-01,1,100,1.5,0,,,false
          g,geometric,2020-01-01,0,20,2,20,,,false
          g,geometric,2020-02-01,1,30,2,20,,,false
          p,proportional,2020-01-01,0,,2,,0.5,-0.69314718056,false
          p,proportional,2020-02-01,1,,2,,0.5,-1.38629436112,false
    expect:
      format: csv
      rows: |
        modality_key,weight,dated_share
        i,1,1
        i,0.313158,1
        i,0.686842,1
        g,1,0.5
        g,0.25,0.8
        g,0.75,0.8
        p,1,0.5
        p,0.333333,0.75
        p,0.666667,0.75

  - name: an_opening_instalment_book_runs_off_like_a_mature_one
    model: int_icc__public_weights
    description: >
      With a life of 2.5 months, a safra keeps exp(-pi/16) after one, and the opening R$100 keep 2 N(-sqrt(pi/2) / 2).
      The gap has no rate.
    given:
      - input: ref('int_icc__public_safras')
        format: csv
        rows: |
          reference_month,modality_key,run_off,history_months,life_months,opening_brl,granted_brl,is_gap
          2020-01-01,m,instalment,0,2.5,100,10,false
          2020-02-01,m,instalment,1,2.5,100,10,true
    expect:
      format: csv
      rows: |
        safra_month,dated_share
        2020-01-01,0.090909
        2020-01-01,0.11524
        2020-02-01,0.11524

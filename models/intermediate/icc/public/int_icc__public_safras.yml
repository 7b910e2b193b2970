models:
  - name: int_icc__public_safras
    description: One row per modality and month since its series begin.
    config:
      meta: {grain: [reference_month, modality_key]}
    data_tests: [grain]
    columns:
      - {name: run_off, description: 'How `public` runs a safra off: `instalment`, `geometric` or `proportional`.'}
      - {name: history_months, description: Months since the series began.}
      - {name: opening_brl, description: 'The balance from before the series began, in its first month, R$.'}
      - {name: is_gap, description: Whether the month is missing from the series.}
      - {name: mean_granted_brl, description: 'Mean concessions of the last twelve months, R$.'}
      - {name: life_months, description: "Mean life of the modality's loans, in months."}
      - {name: entry_share, description: The new safra's share of the balance.}
      - {name: log_survival, description: Logarithm of the product of one less the entry shares so far.}

unit_tests:
  - name: life_is_balance_over_concessions
    model: int_icc__public_safras
    description: 100 / 10, then 200 / 40. March is missing, and takes the mean of 10 and 30.
    given:
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl,granted_brl
          2020-01-01,m,100,10
          2020-02-01,m,100,30
          2020-04-01,m,100,110
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,run_off
          m,geometric
    expect:
      format: csv
      rows: |
        reference_month,granted_brl,entry_share,life_months,opening_brl,is_gap
        2020-01-01,10,0.1,10,90,false
        2020-02-01,30,0.3,5,90,false
        2020-03-01,20,0.2,5,90,true
        2020-04-01,110,1,2,90,false

  - name: the_mean_life_is_capped
    model: int_icc__public_safras
    description: R$100 on concessions of R$1 would live 100 months. Nothing lives under one.
    overrides: {vars: {icc_max_life_months: 60}}
    given:
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl,granted_brl
          2020-01-01,m,100,1
          2020-01-01,n,1,4
          2019-12-01,n,,4
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,run_off
          m,geometric
          n,geometric
    expect:
      format: csv
      rows: |
        modality_key,life_months,opening_brl
        m,60,99
        n,1,0

  - name: the_last_year_is_twelve_months_and_not_twelve_rows
    model: int_icc__public_safras
    description: >
      The series has January 2020 and then, after a gap, January 2021, whose year holds only itself: a life of 100 / 50,
      and not 200 / 60.
    given:
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl,granted_brl
          2020-01-01,m,100,10
          2021-01-01,m,100,50
      - input: ref('modality_series')
        format: csv
        rows: |
          modality_key,run_off
          m,geometric
    expect:
      format: csv
      rows: |
        history_months,life_months,mean_granted_brl
        0,10,10
        1,10,10
        2,10,10
        3,10,10
        4,10,10
        5,10,10
        6,10,10
        7,10,10
        8,10,10
        9,10,10
        10,10,10
        11,10,10
        12,2,50

models:
  - name: int_icc__contract_positions
    description: One row per position that counts in `contract`.
    config:
      meta: {grain: [position_id]}
    data_tests: [grain]
    columns:
      - {name: position_id, description: Numbers the positions within one build.}
      - {name: index_name, description: The index that the fixed rate leaves out; NULL where there is none.}
      - {name: is_interest_free, description: Whether it counts at a rate and a funding cost of zero. Our reading.}
      - name: pricing_month
        description: >
          The month whose curves and indices price the loan: that of concession, or for revolving credit the current
          one.
      - {name: term_days, description: 'The term at which the position is priced, in whole days.'}
      - {name: fixed_pct_am, description: 'The fixed part of its rate, in percent a month.'}

unit_tests:
  - name: indexed_loans_keep_their_own_term
    model: int_icc__contract_positions
    description: The prefixed line's mean is (100 x 300 + 500 x 100) / 400. The overdraft is priced at 30 days, in
      the current month.
    given:
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          position_id,reference_month,safra_month,modality_key,credit_line,index_name,has_fixed_rate,term_days,balance_brl
          1,2020-03-01,2020-01-01,loan,pre,,true,100,300
          2,2020-03-01,2020-01-01,loan,pre,,true,500,100
          3,2020-03-01,2020-01-01,loan,flu,cdi,true,100,300
          4,2020-03-01,2020-01-01,loan,flu,cdi,true,500,100
          5,2020-03-01,2020-01-01,overdraft,pre,,true,360,100
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_revolving
          loan,false
          overdraft,true
    expect:
      format: csv
      rows: |
        position_id,pricing_month,term_days
        1,2020-01-01,200
        2,2020-01-01,200
        3,2020-01-01,100
        4,2020-01-01,500
        5,2020-03-01,30

  - name: accrual_becomes_a_monthly_rate
    model: int_icc__contract_positions
    description: >
      R$200 accrue to R$203, or 1.5%. The unrated loan counts in no mean term, and other natures are left out on
      request.
    overrides: {vars: {icc_contract_all_natures: false}}
    given:
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          modality_key,rule_kind,has_fixed_rate,term_days,balance_brl,accrued_brl
          m,bcb,true,100,200,203
          m,bcb,false,900,50,
          m,outside_3050,true,500,10,11
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_revolving
          m,false
    expect:
      format: csv
      rows: |
        fixed_pct_am,term_days
        1.5,100
        ,100

  - name: a_mean_term_is_of_one_safra_and_line
    model: int_icc__contract_positions
    description: The three positions differ in their safra or their line, so each keeps its own term.
    given:
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          position_id,modality_key,safra_month,credit_line,has_fixed_rate,term_days,balance_brl
          1,m,2020-01-01,pre,true,100,1
          2,m,2020-02-01,pre,true,200,1
          3,m,2020-01-01,vc,true,400,1
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,is_revolving
          m,false
    expect:
      format: csv
      rows: |
        position_id,term_days
        1,100
        2,200
        3,400

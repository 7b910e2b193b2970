models:
  - name: int_scr3040__positions
    description: One row per filing and set of loans alike in all that classifies, rates and indexes them.
    config:
      meta:
        grain: [document_id, is_aggregate, nature_code, origin_code, client_type, modality_code, special_codes, guarantees, information, index_code, index_percent, currency_code, safra_month, has_fixed_rate, has_term, term_class]
        nullable: [nature_code, origin_code, client_type, modality_code, special_codes, guarantees, information, index_code, index_percent, currency_code, safra_month, term_class]
    data_tests: [grain]
    columns:
      - {name: has_term, description: Whether the loans have a maturity after their contract date.}
      - name: term_class
        description: >
          Whole months of term for an indexed loan, which keeps loans of unlike terms apart; NULL for a prefixed one.

unit_tests:
  - name: loans_accrue_a_month_at_their_own_rate
    model: int_scr3040__positions
    description: |
      100 at 409,500% (doubling monthly) would be impossible; 100 at 12.682503% accrues 1 and 300 at zero
      nothing. A future contract has no safra.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,granted_on,matures_on,fixed_pct_aa,balance_brl
          2020-03-01,2020-01-01,2020-01-11,12.682503013,100
          2020-03-01,2020-01-31,2020-03-01,0,300
          2020-03-01,2020-04-01,,409500,100
          2020-03-01,2020-02-01,,10,0
    expect:
      format: csv
      rows: |
        safra_month,has_fixed_rate,balance_brl,accrued_brl,term_days
        2020-01-01,true,400,401,25
        ,false,100,,

  - name: indexed_loans_are_summed_within_a_month_of_term
    model: int_scr3040__positions
    description: >
      Terms of 31 and 60 days share class 2. Prefixed loans have no class, and a loan of no days has no term.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          index_code,currency_code,granted_on,matures_on,balance_brl,past_due_90_brl
          31,790,2020-01-01,2020-02-01,1,0
          31,790,2020-01-01,2020-03-01,3,0
          11,790,2020-01-01,2020-03-01,5,0
          11,790,2020-01-01,2020-01-01,6,0.5
    expect:
      format: csv
      rows: |
        term_class,term_days,balance_brl,past_due_90_brl
        2,52.75,4,0
        ,60,5,0
        ,,6,0.5

  - name: files_rates_and_terms_stay_apart
    model: int_scr3040__positions
    description: >
      Each later loan differs from the first in one thing: its file, having no rate, or the month of its term.
    given:
      - input: ref('stg_scr3040__operations')
        format: csv
        rows: |
          reference_month,document_id,index_code,fixed_pct_aa,granted_on,matures_on,balance_brl
          2020-01-01,d,31,5,2020-01-01,2020-01-31,1
          2020-01-01,e,31,5,2020-01-01,2020-01-31,2
          2020-01-01,d,31,,2020-01-01,2020-01-31,4
          2020-01-01,d,31,5,2020-01-01,2020-03-01,8
    expect:
      format: csv
      rows: |
        document_id,has_fixed_rate,term_class,balance_brl
        d,true,1,1
        e,true,1,2
        d,false,1,4
        d,true,2,8

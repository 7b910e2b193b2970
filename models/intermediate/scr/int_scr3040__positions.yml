models:
  - name: int_scr3040__positions
    description: |
      One row per filing and set of loans alike in all that classifies, rates and indexes them.

      The one pass over operations that the ICC needs. Loans alike in all that classifies and indexes them are
      summed. `accrued_brl` is the balance after a month at the fixed rate, so the index can be compounded on the
      sum. An index is read off a curve at the loan's term, so indexed loans are summed only within a month of term.
    data_tests:
      - unique_key:
          name: int_scr3040__positions_key
          arguments:
            columns: [document_id, is_aggregate, nature_code, origin_code, client_type, modality_code, special_codes,
              guarantees, information, index_code, index_percent, currency_code, rating, is_in_default, safra_month,
              has_fixed_rate, has_term, term_class]
            nullable: [nature_code, origin_code, client_type, modality_code, special_codes, guarantees, information,
              index_code, index_percent, currency_code, safra_month, term_class]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: is_aggregate
        description: '{{ doc("is_aggregate") }}'
      - name: nature_code
        description: '{{ doc("nature_code") }}'
      - name: origin_code
        description: '{{ doc("origin_code") }}'
      - name: client_type
        description: '{{ doc("client_type") }}'
      - name: modality_code
        description: '{{ doc("modality_code") }}'
      - name: special_codes
        description: '{{ doc("special_codes") }}'
      - name: guarantees
        description: '{{ doc("guarantees") }}'
      - name: information
        description: '{{ doc("information") }}'
      - name: index_code
        description: '{{ doc("index_code") }}'
      - name: index_percent
        description: '{{ doc("index_percent") }}'
      - name: currency_code
        description: '{{ doc("currency_code") }}'
      - name: rating
        description: '{{ doc("rating") }}'
      - name: is_in_default
        description: Whether it is over 90 days late or a problem asset.
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: has_fixed_rate
        description: '{{ doc("has_fixed_rate") }}'
      - name: has_term
        description: '{{ doc("has_term") }}'
      - name: term_class
        description: Whole months of term for an indexed loan, which keeps loans of unlike terms apart; NULL for a
          prefixed one.
      - name: line
        description: Line of the first of these operations.
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: past_due_90_brl
        description: '{{ doc("past_due_90_brl") }}'
      - name: accrued_brl
        description: '{{ doc("accrued_brl") }}'
      - name: term_days
        description: '{{ doc("term_days") }}'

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

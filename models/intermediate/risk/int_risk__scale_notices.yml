models:
  - name: int_risk__scale_notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: ratings_that_take_a_placeholder
    model: int_risk__scale_notices
    description: >
      With a scale of the user's, a rating that it lacks is named. Only the whole of a 3040 counts, and not its
      modalities again.
    given:
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind
          scale
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,scope
          p,all
          q,m
      - {input: ref('stg_portfolios__loans'), rows: []}
      - input: ref('int_risk__scr_exposures')
        format: csv
        rows: |
          institution,scope,rating,pd_basis,exposure_brl
          a,all,UNRATED,placeholder,3
          a,m,UNRATED,placeholder,3
          a,all,A,placeholder,9
          c,all,UNRATED,placeholder,4
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,rating,pd_basis,performing_brl
          p,A,placeholder,0.5
          p,H,placeholder,0
          p,B,user,7
          q,A,placeholder,7
      - {input: ref('int_risk__sectors'), rows: []}
      - {input: ref('int_risk__scale'), rows: []}
      - {input: ref('int_risk__unmatched_ratings'), rows: []}
      - {input: ref('estimated_scale'), rows: []}
      - {input: ref('stg_quotes__rows'), rows: []}
      - input: ref('risk_backtest')
        format: csv
        rows: |
          year,actual_defaults,expected_defaults,flags
          2022,20,30,few_years
          2023,154,30,"few_years, far_above_expected"
    expect:
      format: csv
      rows: |
        code,institution,amount_brl
        unrated_loans,a,3
        unrated_loans,c,4
        rating_not_in_scale,,0.5
        unused_scale_row,,
        far_above_expected,,

  - name: rows_that_apply_to_no_loan
    model: int_risk__scale_notices
    description: Line 2 of the scale is used by a tape, and line 3 by nothing. No portfolio has the sector of line 5.
    given:
      - {input: ref('int_risk__exposures'), rows: []}
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio
          p
      - input: ref('int_risk__scale')
        format: csv
        rows: |
          modality_key,rating,places
          any,A,"['s, line 2']"
          any,B,"['s, line 3']"
      - {input: ref('int_risk__scr_exposures'), rows: []}
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          typed_name
          farm
      - input: ref('int_risk__unmatched_ratings')
        format: csv
        rows: |
          file_name,line,unmatched
          r,7,2
      - input: ref('stg_assumptions__rows')
        format: csv
        rows: |
          kind,file_name,line,sector
          scale,s,2,
          scale,s,3,
          sector,s,4,farm
          sector,s,5,trade
      - input: ref('stg_portfolios__loans')
        format: csv
        rows: |
          rating
          a
      - {input: ref('estimated_scale'), rows: []}
      - {input: ref('stg_quotes__rows'), rows: []}
      - {input: ref('risk_backtest'), rows: []}
    expect:
      format: csv
      rows: |
        code,line
        unmatched_ratings,7
        unused_scale_row,3
        unknown_sector,5

  - name: a_chosen_history_must_have_loans
    model: int_risk__scale_notices
    description: The var asks for the history's scale, and there is none.
    overrides: {vars: {creditrisk_scale: history}}
    given:
      - {input: ref('stg_assumptions__rows'), rows: []}
      - {input: ref('stg_portfolios__loans'), rows: []}
      - {input: ref('stg_quotes__rows'), rows: []}
      - {input: ref('risk_backtest'), rows: []}
      - {input: ref('estimated_scale'), rows: []}
      - {input: ref('int_risk__unmatched_ratings'), rows: []}
      - {input: ref('int_risk__scale'), rows: []}
      - {input: ref('int_risk__scr_exposures'), rows: []}
      - {input: ref('int_risk__exposures'), rows: []}
      - {input: ref('int_risk__portfolios'), rows: []}
      - {input: ref('int_risk__sectors'), rows: []}
    expect:
      format: csv
      rows: |
        code
        no_history

  - name: a_history_with_loans_needs_no_word
    model: int_risk__scale_notices
    description: Without a scale of the user's, a placeholder is not named here either.
    overrides: {vars: {creditrisk_scale: history}}
    given:
      - input: ref('estimated_scale')
        format: csv
        rows: |
          rating
          A
      - input: ref('int_risk__exposures')
        format: csv
        rows: |
          portfolio,rating,pd_basis,performing_brl
          t,A,placeholder,5
      - input: ref('int_risk__portfolios')
        format: csv
        rows: |
          portfolio,scope
          t,all
      - {input: ref('stg_assumptions__rows'), rows: []}
      - {input: ref('stg_portfolios__loans'), rows: []}
      - {input: ref('stg_quotes__rows'), rows: []}
      - {input: ref('risk_backtest'), rows: []}
      - {input: ref('int_risk__unmatched_ratings'), rows: []}
      - {input: ref('int_risk__scale'), rows: []}
      - {input: ref('int_risk__scr_exposures'), rows: []}
      - {input: ref('int_risk__sectors'), rows: []}
    expect:
      rows: []

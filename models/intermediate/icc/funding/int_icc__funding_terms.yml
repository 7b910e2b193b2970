models:
  - name: int_icc__funding_terms
    description: |
      One row per method, month, institution, modality, safra and credit line. In `official` the month is
      the safra's.

      The mean term of each safra's credit line, in whole days: of its concessions in `official`, and of
      the contracts that remain in `contract`. Ours: revolving and open-ended credit is funded at
      `funding_open_term_days`.
    data_tests:
      - unique_key:
          name: int_icc__funding_terms_key
          arguments:
            columns: [method, reference_month, institution, modality_key, safra_month, credit_line]
    columns:
      - name: method
        description: '{{ doc("method") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: funding_source
        description: '{{ doc("funding_source") }}'
      - name: adds_exchange_variation
        description: Whether a foreign line's funding includes the dollar x Pré rate.
      - name: term_days
        description: '{{ doc("term_days") }}'

unit_tests:
  - name: the_term_is_the_lines_mean
    model: int_icc__funding_terms
    description: (100 x 3 + 500 x 1) / 4 = 200 days. The overdraft is funded at 30.
    given:
      - input: ref('int_icc__contract_positions')
        format: csv
        rows: |
          modality_key,safra_month,credit_line,term_days,balance_brl,rate_pct_am
          free_pf.aquVeiculos,2020-01-01,pre,100,3,1
          free_pf.aquVeiculos,2020-01-01,pre,500,1,1
          free_pf.chqEspecial,2020-01-01,pre,900,1,1
      - input: ref('credit_lines')
      - input: ref('modalities')
      - input: ref('int_icc__indexed_lines')
        rows: []
    expect:
      format: csv
      rows: |
        modality_key,funding_source,term_days
        free_pf.aquVeiculos,swap,200
        free_pf.chqEspecial,swap,30

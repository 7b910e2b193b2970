models:
  - name: int_icc__official_balances
    description: |
      One row per month, lender and modality.

      A modality weighs by its month-end 3050 balance. A lender that filed no 3050 for the month brings its 3040
      balance, which counts in `all` at the other lenders' rates. Nota Técnica 45, sections 4.2 and 4.3. BCB carries
      its first weights back two years (section 4.5). A lender's 3050s from before that only give safra rates.
    data_tests:
      - unique_key:
          name: int_icc__official_balances_key
          arguments:
            columns: [reference_month, institution, modality_key]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: files_3050
        description: False where the balance comes from the 3040.
      - name: balance_brl
        description: '{{ doc("balance_brl") }}'
      - name: past_due_90_brl
        description: '{{ doc("past_due_90_brl") }}'

unit_tests:
  - name: a_lender_without_a_3050_brings_its_3040
    model: int_icc__official_balances
    description: |
      The bank's 3050 is used, not its 3040. The cooperative has only a 3040, which counts in months that
      have some 3050.
    given:
      - input: ref('int_scr3050__months')
        format: csv
        rows: |
          institution,reference_month,is_closed
          bank,2020-01-01,true
      - input: ref('int_icc__line_months')
        format: csv
        rows: |
          institution,reference_month,balance_brl
          bank,2020-01-01,100
          all,2020-01-01,100
      - input: ref('int_scr3040__classified')
        format: csv
        rows: |
          institution,reference_month,rule_kind,balance_brl
          bank,2020-01-01,bcb,99
          coop,2020-01-01,bcb,20
          coop,2020-01-01,outside_3050,7
          coop,2020-02-01,bcb,21
    expect:
      format: csv
      rows: |
        institution,files_3050,balance_brl
        bank,true,100
        coop,false,20

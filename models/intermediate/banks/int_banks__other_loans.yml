models:
  - name: int_banks__other_loans
    description: One row per quarter, bank and group of other loans.
    config:
      meta: {grain: [reference_month, bank, ifdata_group]}
    data_tests: [grain]

unit_tests:
  - name: only_what_the_bank_offers
    model: int_banks__other_loans
    description: >
      Bank x publishes the overdraft, so it has (8 + 3 x 2) / 4. Bank y did so over a year ago. Bank z publishes only
      for companies, and takes its rural loans' rate.
    given:
      - input: ref('int_banks__books')
        format: csv
        rows: |
          reference_month,bank,ifdata_group,balance_brl
          2025-12-01,x,credit_pf.outros_creditos,1
          2025-12-01,y,credit_pf.outros_creditos,1
          2025-12-01,z,credit_pf.outros_creditos,1
          2025-12-01,z,rural,1
          2025-12-01,x,rural,1
      - input: ref('int_banks__group_rates')
        format: csv
        rows: |
          reference_month,ifdata_group,rate_pct_am
          2025-12-01,rural,0.8
          2025-12-01,credit_pf.outros_creditos,3.5
      - input: ref('int_banks__links')
        format: csv
        rows: |
          reference_month,institution,bank
          2025-12-01,a,x
          2025-12-01,b,y
          2025-12-01,c,z
      - input: ref('int_banks__modalities')
        format: csv
        rows: |
          reference_month,ifdata_group,modality_key,balance_brl,rate_pct_am
          2025-12-01,credit_pf.outros_creditos,free_pf.o,100,8
          2025-12-01,credit_pf.outros_creditos,free_pf.r,300,2
      - input: ref('int_banks__rates')
        format: csv
        rows: |
          reference_month,institution,modality_key
          2025-01-01,a,free_pf.o
          2024-12-01,b,free_pf.o
          2025-12-01,c,free_pj.acc
    expect:
      format: csv
      rows: |
        bank,rate_pct_am
        x,3.5
        y,2
        z,0.8

  - name: offers_count_in_their_own_quarter_and_modality
    model: int_banks__other_loans
    description: >
      In 2020 bank x offered only overdrafts, at 8, and y only loans, at 2. Two years later each offered the other. Both
      have the cheap modality that nobody publishes, at 1 and of the same size. Companies' outros is at 3.
    given:
      - input: ref('int_banks__books')
        format: csv
        rows: |
          reference_month,bank,ifdata_group,balance_brl
          2020-12-01,x,credit_pf.outros_creditos,1
          2020-12-01,x,credit_pj.outros_creditos,1
          2022-12-01,x,credit_pf.outros_creditos,1
      - input: ref('int_banks__modalities')
        format: csv
        rows: |
          reference_month,ifdata_group,modality_key,balance_brl,rate_pct_am
          2020-12-01,credit_pf.outros_creditos,free_pf.overdraft,1,8
          2020-12-01,credit_pf.outros_creditos,free_pf.loan,1,2
          2020-12-01,credit_pf.outros_creditos,free_pf.cheap,1,1
          2020-12-01,credit_pj.outros_creditos,free_pj.other,1,3
          2022-12-01,credit_pf.outros_creditos,free_pf.loan,1,2
      - input: ref('int_banks__links')
        format: csv
        rows: |
          reference_month,institution,bank
          2020-12-01,a,x
          2020-12-01,b,y
          2022-12-01,a,y
          2022-12-01,b,x
      - input: ref('int_banks__rates')
        format: csv
        rows: |
          reference_month,institution,modality_key
          2020-12-01,a,free_pf.overdraft
          2020-12-01,b,free_pf.loan
          2022-12-01,b,free_pf.loan
      - {input: ref('int_banks__group_rates'), rows: []}
    expect:
      format: csv
      rows: |
        reference_month,ifdata_group,rate_pct_am
        2020-12-01,credit_pf.outros_creditos,4.5
        2020-12-01,credit_pj.outros_creditos,3
        2022-12-01,credit_pf.outros_creditos,2

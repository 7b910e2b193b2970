models:
  - name: int_costs__decembers
    description: One row per year and lender, or conglomerate that stands for its lenders.
    config:
      meta: {grain: [year, institution]}
    data_tests: [grain]

unit_tests:
  - name: a_conglomerate_stands_for_members_without_balance_sheets
    model: int_costs__decembers
    description: Only c has its own balance sheet, so x stands for a and b, and y does not for c.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept
          2025-12-01,individual,a,total_assets
          2025-12-01,individual,b,total_assets
          2025-12-01,individual,c,deposits
          2025-12-01,prudential,x,deposits
          2025-12-01,prudential,y,deposits
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2025-12-01,a,x
          2025-12-01,b,x
          2025-12-01,c,y
    expect:
      format: csv
      rows: |
        institution,scope
        x,prudential
        c,individual

  - name: no_conglomerate_stands_in_when_half_have_balance_sheets
    model: int_costs__decembers
    description: One of the two lenders has its own, so x does not stand for a. Lender d has no assets on file.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept
          2025-12-01,individual,a,total_assets
          2025-12-01,individual,c,deposits
          2025-12-01,individual,d,equity
          2025-12-01,prudential,x,deposits
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2025-12-01,a,x
    expect:
      format: csv
      rows: |
        institution,scope
        a,individual
        c,individual

  - name: only_decembers_of_lenders
    model: int_costs__decembers
    description: Lender e has only a June, and conglomerate f has no balance sheet.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept
          2020-12-01,individual,a,total_assets
          2020-12-01,individual,b,total_assets
          2020-12-01,individual,c,total_assets
          2020-12-01,individual,d,total_assets
          2020-06-01,individual,e,total_assets
          2019-12-01,individual,a,total_assets
          2020-12-01,financial,f,total_assets
      - {input: ref('int_lenders__members'), rows: []}
    expect:
      format: csv
      rows: |
        year,institution
        2020,a
        2020,b
        2020,c
        2020,d
        2019,a

  - name: a_conglomerate_stands_in_only_in_its_own_year
    model: int_costs__decembers
    description: >
      Lender a had a balance sheet in 2024 and only a summary in 2025, when x stands for it. Conglomerate x is filed in
      both scopes.
    given:
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept
          2024-12-01,individual,a,deposits
          2025-12-01,individual,a,total_assets
          2025-12-01,prudential,x,deposits
          2025-12-01,financial,x,deposits
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2024-12-01,a,x
          2025-12-01,a,x
    expect:
      format: csv
      rows: |
        year,institution,scope
        2024,a,individual
        2025,x,prudential
